package org.waypost.resolve;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holding;
import org.waypost.text.Phrase;

/**
 * A row that holds the cited journal or book, whatever its coverage.
 *
 * @param doubt why it may be another work; null if it is surely the cited one
 * @param renamed whether the row is a former or later title of the cited journal
 */
record Match(HoldingsPackage in, Holding row, @Nullable Phrase doubt, boolean renamed) {
  Match doubted(String key, Object... details) {
    return doubt != null ? this : new Match(in, row, Phrase.of(key, details), renamed);
  }
}
