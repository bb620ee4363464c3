/** The command line. */
@NullMarked
package org.waypost.cli;

import org.jspecify.annotations.NullMarked;
