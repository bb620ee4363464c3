package org.waypost.staff.usage;

/** What a count is of. The names are stored. */
public enum CounterKind {
  /** Every request, named by its {@link Channel}. */
  TOTAL(100, false),
  /** Named by the {@code sid}. */
  SOURCE(1000, false),
  /** The requests that were offered a link to the target. */
  TARGET(2000, false),
  /**
   * The requests that had full text. The name lists the packages in which it was certain, and the
   * detail the rest, with slashes between them.
   */
  PACKAGES(20_000, false),
  /** A source's requests that had the field in the detail. */
  FIELD(10_000, true),
  /** A source's requests that had the finding in the detail. */
  FINDING(10_000, true),
  /** A title that had full text. The name lists its ISSNs or ISBNs, and the detail is the title. */
  SERVED(25_000, true),
  /** A title that is held, but not online for what was asked. */
  UNCOVERED(10_000, true),
  /** A title that is not held. */
  UNHELD(25_000, true);

  /** Stands among the packages for an open copy or the library's own. No package's id has a dot. */
  public static final String NO_PACKAGE = ".";

  /** How many different ones a node counts in a day. The rest are added up under one name. */
  final int mostADay;

  final boolean expires;

  CounterKind(int mostADay, boolean expires) {
    this.mostADay = mostADay;
    this.expires = expires;
  }
}
