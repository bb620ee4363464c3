/** The search index, which is derived from the store and can be thrown away. */
@NullMarked
package org.waypost.registry.search;

import org.jspecify.annotations.NullMarked;
