/** The registry as a running server and the resolver see it. */
@NullMarked
package org.waypost.registry;

import org.jspecify.annotations.NullMarked;
