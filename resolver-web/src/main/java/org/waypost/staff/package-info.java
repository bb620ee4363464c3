/** Accounts, sign-ins, the audit log and readers' reports, in a database that all nodes share. */
@NullMarked
package org.waypost.staff;

import org.jspecify.annotations.NullMarked;
