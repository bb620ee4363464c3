package org.waypost.staff.usage;

/**
 * One counter.
 *
 * @param day since 1970, in the node's time zone
 */
public record CounterKey(CounterKind kind, int day, String name, String detail) {
  /** The name of all that did not fit. No text from outside is kept with a space at its start. */
  public static final String OTHERS = " others";

  CounterKey others() {
    return new CounterKey(kind, day, OTHERS, "");
  }
}
