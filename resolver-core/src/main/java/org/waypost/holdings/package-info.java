/** What a library holds: KBART rows, their coverage, and the index that finds them. */
@NullMarked
package org.waypost.holdings;

import org.jspecify.annotations.NullMarked;
