package org.waypost.resolve;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holding;
import org.waypost.text.Phrase;

/**
 * A row that holds the cited journal or book, whatever its coverage.
 *
 * @param title the number of the row's title in the index
 * @param doubt why it may be another work; null if it is surely the cited one
 */
public record HoldingMatch(
    HoldingsPackage in, Holding row, int title, @Nullable Phrase doubt, Basis basis) {
  /** What led from the citation to the row. */
  public enum Basis {
    /** An identifier or a whole name of its title is the cited one. */
    AS_CITED,
    /** The names agree once a subtitle, an acronym or a place is left out. */
    SHORTENED,
    /** It is the held title that fits an abbreviation best, though an unheld one may fit better. */
    ABBREVIATED,
    /** It is a former or later title of the cited journal. */
    RENAMED,
    /** It is the cited chapter's own row. */
    CHAPTER
  }

  boolean renamed() {
    return basis == Basis.RENAMED;
  }

  /** Whether the title was guessed, so that the reader should see it before being sent there. */
  boolean isGuess() {
    return basis == Basis.SHORTENED || basis == Basis.ABBREVIATED;
  }

  HoldingMatch by(Basis other) {
    return new HoldingMatch(in, row, title, doubt, other);
  }

  /** The first doubt is kept, since it is the most basic one. */
  HoldingMatch doubted(String key, Object... details) {
    return doubt != null ? this : new HoldingMatch(in, row, title, Phrase.of(key, details), basis);
  }
}
