/** Reads YAML so that every error has a file and a line. Not library API. */
@NullMarked
package org.waypost.yaml;

import org.jspecify.annotations.NullMarked;
