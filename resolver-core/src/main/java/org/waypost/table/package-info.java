/** Reads tables however they were saved: delimited, packed or as workbooks. Not library API. */
@NullMarked
package org.waypost.table;

import org.jspecify.annotations.NullMarked;
