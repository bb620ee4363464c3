/** Records in the formats of other systems. */
@NullMarked
package org.waypost.registry.export;

import org.jspecify.annotations.NullMarked;
