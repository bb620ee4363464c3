/** Records in the formats of other systems. */
@NullMarked
package org.waypost.formats;

import org.jspecify.annotations.NullMarked;
