package org.waypost.resolve;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holding;
import org.waypost.text.Phrase;

/**
 * A row that holds the cited journal or book, whatever its coverage.
 *
 * @param doubt why it may be another work; null if it is surely the cited one
 */
public record HoldingMatch(HoldingsPackage in, Holding row, @Nullable Phrase doubt, Basis basis) {
  public enum Basis {
    /** Its identifier or its whole title is the cited one. */
    AS_CITED,
    /** It is the one held title that fits an abbreviation, which an unheld one may fit better. */
    ABBREVIATED,
    /** It is a former or later title of the cited journal. */
    RENAMED
  }

  boolean renamed() {
    return basis == Basis.RENAMED;
  }

  HoldingMatch doubted(String key, Object... details) {
    return doubt != null ? this : new HoldingMatch(in, row, Phrase.of(key, details), basis);
  }
}
