/** What the registry knows of an object, and what follows from that. */
@NullMarked
package org.waypost.registry.record;

import org.jspecify.annotations.NullMarked;
