package org.waypost.staff.usage;

/**
 * One counter.
 *
 * @param day since 1970, in the node's time zone
 */
public record Key(Kind kind, int day, String name, String detail) {
  /** The name of all that did not fit. No text from outside is kept with a space at its start. */
  public static final String OTHERS = " others";

  Key others() {
    return new Key(kind, day, OTHERS, "");
  }
}
