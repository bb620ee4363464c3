package org.waypost.holdings;

import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;

/**
 * Whether a holding covers a citation and, unless it plainly does, why not, in a reader's words.
 */
public record Verdict(Kind kind, @Nullable Phrase why) {
  public static final Verdict COVERED = new Verdict(Kind.COVERED, null);

  public enum Kind {
    COVERED,
    UNCERTAIN,
    BEFORE_COVERAGE,
    AFTER_COVERAGE,
    EMBARGO
  }

  static Verdict of(Kind kind, String key, Object... details) {
    return new Verdict(kind, Phrase.of(key, details));
  }

  /** Whether the holding is worth offering: covered, or perhaps covered. */
  public boolean isOffered() {
    return kind == Kind.COVERED || kind == Kind.UNCERTAIN;
  }
}
