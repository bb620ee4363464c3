package org.waypost.openurl;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.DateParser;
import org.waypost.citation.FindingCode;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Reads a citation's date, and keeps only as much of it as is certain. */
final class CitationDates {
  private static final Pattern RUN =
      Pattern.compile(
          "[\\[<©c ]*([0-9]{4})[]?> ]*[-–—][\\[<©c ]*(?:([0-9]{4})|[0-9]{0,3}[u?]+|(?i:present|current))?[]?>. ]*");

  private CitationDates() {}

  /** A catalogue dates a journal by its whole run, as in "1950-". That does not ask for 1950. */
  static void dropRun(@Nullable String date, Citation.Builder citation, FindingCollector findings) {
    if (date == null
        || date.length() < 5
        || citation.has(Tag.VOLUME)
        || citation.has(Tag.ISSUE)
        || citation.hasIsbn()) {
      return;
    }
    Matcher run = RUN.matcher(Text.excerpt(date));
    // Two years in a row are more often one volume's.
    if (!run.matches()
        || (run.group(2) != null
            && Integer.parseInt(run.group(2)) - Integer.parseInt(run.group(1)) < 2)) {
      return;
    }
    findings.replace("date", FindingCode.RUN_AS_DATE, date);
    citation.date(null);
  }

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
