/** Counts requests and clicks in memory, and writes the sums behind. No reader is part of a key. */
@NullMarked
package org.waypost.staff.usage;

import org.jspecify.annotations.NullMarked;
