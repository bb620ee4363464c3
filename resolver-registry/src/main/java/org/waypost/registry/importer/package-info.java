/** Reads records from the files that people have, and registers them. */
@NullMarked
package org.waypost.registry.importer;

import org.jspecify.annotations.NullMarked;
