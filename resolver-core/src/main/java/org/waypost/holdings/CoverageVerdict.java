package org.waypost.holdings;

import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;

/**
 * Whether a holding covers a citation and, unless it plainly does, why not, in a reader's words.
 */
public record CoverageVerdict(Kind kind, @Nullable Phrase why) {
  public static final CoverageVerdict COVERED = new CoverageVerdict(Kind.COVERED, null);

  public enum Kind {
    COVERED,
    UNCERTAIN,
    BEFORE_COVERAGE,
    AFTER_COVERAGE,
    EMBARGO
  }

  static CoverageVerdict of(Kind kind, String key, Object... details) {
    return new CoverageVerdict(kind, Phrase.of(key, details));
  }

  /** Whether the holding is worth offering: covered, or perhaps covered. */
  public boolean isOffered() {
    return kind == Kind.COVERED || kind == Kind.UNCERTAIN;
  }
}
