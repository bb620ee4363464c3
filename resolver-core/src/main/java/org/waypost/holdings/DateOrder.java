package org.waypost.holdings;

import java.util.Set;
import org.waypost.citation.DateParser;
import org.waypost.text.Text;

/** Whether a file writes 3/4/2010 with the day or the month first. */
enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  UNKNOWN;

  /** What one cell proves: only 31/1/2010 and the like prove anything. */
  static DateOrder of(String cell) {
    if (cell.length() < 6 || (Text.isDigit(cell.charAt(1)) && Text.isDigit(cell.charAt(2)))) {
      return UNKNOWN;
    }
    DateParser.Parts date = DateParser.parse(cell);
    if (date == null
        || date.form() != DateParser.Form.YEAR_LAST
        || !KbartDates.isWhole(date)
        || date.separators().contains(".")) {
      return UNKNOWN;
    }
    boolean firstIsDay = date.month() > 12;
    boolean secondIsDay = date.day() > 12;
    if (firstIsDay == secondIsDay) return UNKNOWN;
    return firstIsDay ? DAY_FIRST : MONTH_FIRST;
  }

  /** The order of a file whose cells proved these. */
  static DateOrder shownBy(Set<DateOrder> proved) {
    if (proved.contains(DAY_FIRST) == proved.contains(MONTH_FIRST)) return UNKNOWN;
    return proved.contains(DAY_FIRST) ? DAY_FIRST : MONTH_FIRST;
  }
}
