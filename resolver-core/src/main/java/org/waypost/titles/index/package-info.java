/** The one index of titles: which rows of all packages are the same journal or book. */
@NullMarked
package org.waypost.titles.index;

import org.jspecify.annotations.NullMarked;
