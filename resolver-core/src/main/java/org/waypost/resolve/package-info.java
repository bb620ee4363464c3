/** From a citation to the links for it: matching, ranking and display rules. */
@NullMarked
package org.waypost.resolve;

import org.jspecify.annotations.NullMarked;
