/** Migrations of the registry's schema that need code. Flyway finds them beside those in SQL. */
@NullMarked
package org.waypost.store.registry;

import org.jspecify.annotations.NullMarked;
