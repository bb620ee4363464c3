/** Completes citations from outside services, within one deadline. */
@NullMarked
package org.waypost.lookup;

import org.jspecify.annotations.NullMarked;
