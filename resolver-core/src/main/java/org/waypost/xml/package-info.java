/** Reads XML from strangers safely, and writes it. */
@NullMarked
package org.waypost.xml;

import org.jspecify.annotations.NullMarked;
