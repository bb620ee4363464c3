/** The one place from which calls leave the machine. */
@NullMarked
package org.waypost.net;

import org.jspecify.annotations.NullMarked;
