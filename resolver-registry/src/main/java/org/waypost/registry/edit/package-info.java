/** The changes that staff make to records, journals and categories. */
@NullMarked
package org.waypost.registry.edit;

import org.jspecify.annotations.NullMarked;
