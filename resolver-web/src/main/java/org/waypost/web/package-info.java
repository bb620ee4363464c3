/**
 * The HTTP server, and the table of routes that sends each request to one of the packages below.
 */
@NullMarked
package org.waypost.web;

import org.jspecify.annotations.NullMarked;
