package org.waypost.staff.usage;

/** How an answer was given. */
public enum Channel {
  MENU,
  /** A redirect to the copy, which counts as a click too. */
  DIRECT,
  JSON,
  XML,
  SOAP
}
