/** Harvests OAI-PMH repositories into the registry. */
@NullMarked
package org.waypost.harvest;

import org.jspecify.annotations.NullMarked;
