/** The A-to-Z list of journals. */
@NullMarked
package org.waypost.titles;

import org.jspecify.annotations.NullMarked;
