package org.waypost.staff;

import java.time.Instant;

/**
 * A reader's report that a link did not work.
 *
 * @param packageId empty for a link that needs no holdings
 * @param openUrl the citation and its source, with nothing about the reader
 */
public record LinkReport(
    Instant when,
    String target,
    String packageId,
    String link,
    String openUrl,
    String title,
    Kind kind,
    String comment) {
  /** What went wrong. The constants' names are stored, so they must not change. */
  public enum Kind {
    BROKEN,
    PAYWALL,
    WRONG,
    OTHER
  }
}
