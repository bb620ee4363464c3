/** Reports on use and holdings. Each is a record for JSON, and gives tables for pages and CSV. */
@NullMarked
package org.waypost.staff.report;

import org.jspecify.annotations.NullMarked;
