/** Staff accounts, their passwords and their sessions. */
@NullMarked
package org.waypost.staff.account;

import org.jspecify.annotations.NullMarked;
