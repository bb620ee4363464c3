/** The database and the files, on SQLite or PostgreSQL. */
@NullMarked
package org.waypost.store;

import org.jspecify.annotations.NullMarked;
