package org.waypost.openurl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/** Reads a citation's date, to no more precision than it surely has. */
final class CitationDates {
  private static final Pattern COMPACT =
      Pattern.compile("([0-9]{4})([0-9]{2})([0-9]{2})?(?:T.*|[0-9]{4,6})?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "([0-9]{4}) ?([-/.年]) ?([0-9]{1,2})(?![0-9])(?: ?[-/.月] ?([0-9]{1,2})(?![0-9]))?");
  private static final Pattern YEAR = Pattern.compile("(?<![0-9])[12][0-9]{3}(?![0-9])");
  private static final Pattern DAY = Pattern.compile("(?<![0-9])[0-9]{1,2}(?![0-9])");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");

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
      findings.note("date", "new-year-date", Integer.toString(read.year()));
      return PartialDate.ofYear(read.year());
    }
    return read;
  }

  private static @Nullable PartialDate read(String key, String text, FindingCollector findings) {
    PartialDate date = PartialDate.parse(text);
    if (date != null) return date;
    date = irregular(Text.excerpt(text));
    if (date == null) {
      findings.note(key, "bad-date", text);
    } else {
      findings.note(key, "irregular-date", text, date.toString());
    }
    return date;
  }

  private static @Nullable PartialDate irregular(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      return PartialDate.asFarAsValid(
          Integer.parseInt(compact.group(1)), small(compact.group(2)), small(compact.group(3)));
    }
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.lookingAt()) {
      int year = Integer.parseInt(parts.group(1));
      // 2010/11 is two years, not November.
      boolean span =
          parts.group(2).equals("/")
              && parts.group(4) == null
              && small(parts.group(3)) == (year + 1) % 100;
      return PartialDate.asFarAsValid(
          year, span ? 0 : small(parts.group(3)), small(parts.group(4)));
    }
    Matcher year = YEAR.matcher(text);
    if (!year.find()) return null;
    // Only a named month is safe: 05/12/2019 is May or December.
    List<Integer> months =
        WORD.matcher(text)
            .results()
            .map(word -> PartialDate.monthNamed(word.group()))
            .filter(month -> month > 0)
            .toList();
    List<String> days = DAY.matcher(text).results().map(MatchResult::group).toList();
    return PartialDate.asFarAsValid(
        Integer.parseInt(year.group()),
        months.size() == 1 ? months.get(0) : 0,
        days.size() == 1 ? small(days.get(0)) : 0);
  }

  private static int small(@Nullable String digits) {
    return digits != null && digits.length() <= 2 && Text.isDigits(digits)
        ? Integer.parseInt(digits)
        : 0;
  }
}
