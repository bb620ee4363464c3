/** The staff pages under {@code /admin}. Each page is one class, with its template. */
@NullMarked
package org.waypost.web.admin;

import org.jspecify.annotations.NullMarked;
