/** The changes that staff make to records, journals and categories. */
@NullMarked
package org.waypost.edit;

import org.jspecify.annotations.NullMarked;
