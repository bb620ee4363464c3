/** A citation for a bibliography or a reference manager. */
@NullMarked
package org.waypost.cite;

import org.jspecify.annotations.NullMarked;
