/**
 * What staff keep in a database that all nodes share, such as the audit log and readers' reports.
 */
@NullMarked
package org.waypost.staff;

import org.jspecify.annotations.NullMarked;
