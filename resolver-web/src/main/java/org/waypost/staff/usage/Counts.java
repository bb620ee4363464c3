package org.waypost.staff.usage;

/**
 * What a counter holds.
 *
 * @param withFulltext those of the requests that were offered full text
 */
public record Counts(long requests, long withFulltext, long clicks) {
  public static final Counts NONE = new Counts(0, 0, 0);

  public Counts plus(Counts other) {
    return new Counts(
        requests + other.requests, withFulltext + other.withFulltext, clicks + other.clicks);
  }
}
