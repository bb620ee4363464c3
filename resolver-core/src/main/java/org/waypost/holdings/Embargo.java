package org.waypost.holdings;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/**
 * The moving walls of {@code embargo_info}.
 *
 * @param recent only this much of the latest content is available (R)
 * @param withheld this much of the latest content is not (P)
 */
public record Embargo(@Nullable Wall recent, @Nullable Wall withheld) {
  static final Embargo NONE = new Embargo(null, null);

  /** A length of time back from today. The unit, D, M or Y, also sets how often the wall moves. */
  public record Wall(int length, char unit) {
    /** The first day on the recent side. The current year or month counts as one. */
    public LocalDate on(LocalDate today) {
      return switch (unit) {
        case 'Y' -> LocalDate.of(today.getYear() - length + 1, 1, 1);
        case 'M' -> today.withDayOfMonth(1).minusMonths(length - 1L);
        default -> today.minusDays(length - 1L);
      };
    }

    Phrase describe() {
      return Phrase.of("wall." + unit + (length == 1 ? ".one" : ""), length);
    }
  }

  /** Reads P1Y, R365D or R10Y;P30D; null for anything else. */
  static @Nullable Embargo parse(String cell) {
    Wall recent = null;
    Wall withheld = null;
    String text = cell.toUpperCase(Locale.ROOT);
    int at = 0;
    while (at < text.length()) {
      char type = text.charAt(at++);
      if ("; ,".indexOf(type) >= 0) continue;
      int end = Text.digitsEnd(text, at);
      if (end == at
          || end - at > 5
          || end == text.length()
          || "DMY".indexOf(text.charAt(end)) < 0) {
        return null;
      }
      Wall wall = new Wall(Integer.parseInt(text, at, end, 10), text.charAt(end));
      if (type == 'R' && recent == null) {
        recent = wall;
      } else if (type == 'P' && withheld == null) {
        withheld = wall.length() == 0 ? null : wall;
      } else {
        return null;
      }
      at = end + 1;
    }
    return new Embargo(recent, withheld);
  }

  /** The first day that is available, if there is such a wall. */
  @Nullable LocalDate opens(LocalDate today) {
    if (recent == null) return null;
    // The wall's own day is given to the reader, on either kind of wall.
    return recent.unit() == 'D' ? recent.on(today).minusDays(1) : recent.on(today);
  }

  /** The last day that is available, if there is such a wall. */
  @Nullable LocalDate closes(LocalDate today) {
    return withheld == null ? null : withheld.on(today).minusDays(1);
  }
}
