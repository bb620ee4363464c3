/** Harvests OAI-PMH repositories into the registry. */
@NullMarked
package org.waypost.registry.harvest;

import org.jspecify.annotations.NullMarked;
