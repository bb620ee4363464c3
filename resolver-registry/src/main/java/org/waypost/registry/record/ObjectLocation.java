package org.waypost.registry.record;

/**
 * An address of an object.
 *
 * @param format such as {@code pdf}
 */
public record ObjectLocation(String url, Kind kind, String format) {
  /** What a reader finds at an address. */
  public enum Kind {
    /** The object itself. */
    DIGITAL,
    /** The catalogue's record of a physical object. */
    PHYSICAL,
    /** A page about an object that is not there. */
    DESCRIPTION,
    /** Nothing in the record tells. */
    UNKNOWN
  }
}
