package org.waypost.registry.record;

/**
 * A web address of a work, and what a reader finds there.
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
    /** A page that describes the object, but does not offer it. */
    DESCRIPTION,
    /** The record does not say. */
    UNKNOWN
  }
}
