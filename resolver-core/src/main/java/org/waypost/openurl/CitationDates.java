package org.waypost.openurl;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.waypost.citation.DateParser;
import org.waypost.citation.FindingCode;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/** Reads a citation's date, and keeps only as much of it as is certain. */
final class CitationDates {
  private CitationDates() {}

  static @Nullable PartialDate read(
      @Nullable String date,
      @Nullable String year,
      @Nullable String month,
      @Nullable String day,
      FindingCollector findings) {
    PartialDate read = date == null ? null : read("date", date, findings);
    if (read == null && year != null) read = read("year", year, findings);
    if (read == null) return null;
    if (read.month() == 0 && month != null) {
      int number = Text.isDigits(month) ? small(month) : PartialDate.monthNamed(month);
      read = requireNonNull(PartialDate.asFarAsValid(read.year(), number, small(day)));
    }
    if (read.month() == 1 && read.day() == 1) {
      // Databases pad a bare year to 1 January, which would date most articles too early.
      findings.note("date", FindingCode.NEW_YEAR_DATE, Integer.toString(read.year()));
      return PartialDate.ofYear(read.year());
    }
    return read;
  }

  private static @Nullable PartialDate read(String key, String text, FindingCollector findings) {
    PartialDate date = PartialDate.parse(text);
    if (date != null) return date;
    date = DateParser.unambiguous(Text.excerpt(text));
    if (date == null) {
      findings.note(key, FindingCode.BAD_DATE, text);
    } else {
      findings.note(key, FindingCode.IRREGULAR_DATE, text, date.toString());
    }
    return date;
  }

  private static int small(@Nullable String digits) {
    return digits != null && digits.length() <= 2 && Text.isDigits(digits)
        ? Integer.parseInt(digits)
        : 0;
  }
}
