/** What a reader asks for: the citation, its identifiers and its date. */
@NullMarked
package org.waypost.citation;

import org.jspecify.annotations.NullMarked;
