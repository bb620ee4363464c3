/** What every route works with: the request, the response and the refusals. */
@NullMarked
package org.waypost.web.http;

import org.jspecify.annotations.NullMarked;
