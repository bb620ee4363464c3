/** Reads a configuration folder into a knowledge base, and keeps it current. */
@NullMarked
package org.waypost.config;

import org.jspecify.annotations.NullMarked;
