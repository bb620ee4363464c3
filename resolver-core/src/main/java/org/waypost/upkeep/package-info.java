/** What staff do to a knowledge base: check it, and fetch new holdings. */
@NullMarked
package org.waypost.upkeep;

import org.jspecify.annotations.NullMarked;
