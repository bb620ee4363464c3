/** One running Waypost: the parts that it is made of, its metrics and its request log. */
@NullMarked
package org.waypost.app;

import org.jspecify.annotations.NullMarked;
