/** The sites that Waypost links to, and the templates that build the links. */
@NullMarked
package org.waypost.target;

import org.jspecify.annotations.NullMarked;
