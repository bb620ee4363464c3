/** Measures the packaged jar over HTTP on 127.0.0.1. */
@NullMarked
package org.waypost.benchmark;

import org.jspecify.annotations.NullMarked;
