/** Text, bytes, addresses and wording: what every other package needs. Not library API. */
@NullMarked
package org.waypost.text;

import org.jspecify.annotations.NullMarked;
