/** The HTTP server and its routes. */
@NullMarked
package org.waypost.web;

import org.jspecify.annotations.NullMarked;
