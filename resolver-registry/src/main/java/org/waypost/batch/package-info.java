/** Reads records from the files that people have, and registers them. */
@NullMarked
package org.waypost.batch;

import org.jspecify.annotations.NullMarked;
