/** What those who run the server watch: metrics and the request log. */
@NullMarked
package org.waypost.monitor;

import org.jspecify.annotations.NullMarked;
