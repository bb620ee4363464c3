package org.waypost.holdings;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/**
 * Reads dates as providers and spreadsheets write them. Where a cell can mean several, all count.
 */
final class KbartDates {
  private static final String TIME = "(?:[T ][0-9]{1,2}:[0-9]{2}.*)?";
  static final Pattern YEAR_LAST =
      Pattern.compile("([0-9]{1,2})([-/.]) ?([0-9]{1,2})\\2 ?([0-9]{4}|[0-9]{2})" + TIME);
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "([0-9]{4})(?:\\.0+|年|(?:[-/.年] ?([0-9]{1,2})月?(?:[-/.]? ?([0-9]{1,2})[日.]?)?))?" + TIME);
  private static final Pattern COMPACT = Pattern.compile("([0-9]{4})([0-9]{2})([0-9]{2})?");
  private static final Pattern MONTH_YEAR = Pattern.compile("([0-9]{1,2})[-/.]([0-9]{4})");
  private static final Pattern TWO_YEARS = Pattern.compile("([0-9]{4}) ?[-/] ?([0-9]{4})");
  private static final Pattern SERIAL = Pattern.compile("([0-9]{5})(?:\\.[0-9]+)?");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:([0-9]{1,2})[-./ ]+)?([A-Za-z]{3,9})[-./ ]+(?:([0-9]{1,2}),? )?([0-9]{4}|[0-9]{2})"
              + TIME);
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

  private KbartDates() {}

  static List<PartialDate> readings(String cell, DateOrder order) {
    if (cell.isEmpty()) return List.of();
    PartialDate plain = PartialDate.parse(cell);
    if (plain != null) return List.of(plain);
    return irregular(Text.excerpt(cell), order)
        .distinct()
        .sorted(Comparator.comparing(PartialDate::firstDay))
        .toList();
  }

  private static Stream<PartialDate> irregular(String cell, DateOrder order) {
    Matcher m = SERIAL.matcher(cell);
    if (m.matches()) return Stream.of(PartialDate.of(SPREADSHEET_EPOCH.plusDays(number(m, 1))));
    if (m.usePattern(TWO_YEARS).matches()) {
      return Stream.concat(dates(m.group(1), 0, 0), dates(m.group(2), 0, 0));
    }
    if (m.usePattern(COMPACT).matches() || m.usePattern(YEAR_FIRST).matches()) {
      return Stream.ofNullable(PartialDate.asFarAsValid(number(m, 1), number(m, 2), number(m, 3)));
    }
    if (m.usePattern(MONTH_YEAR).matches()) return dates(m.group(2), number(m, 1), 0);
    if (m.usePattern(NAMED_MONTH).matches()) {
      int month = PartialDate.monthNamed(m.group(2));
      return dates(m.group(4), month, month == 0 ? 0 : Math.max(number(m, 1), number(m, 3)));
    }
    if (!m.usePattern(YEAR_LAST).matches()) return Stream.empty();
    // Nobody puts the month first with full stops.
    DateOrder known = m.group(2).equals(".") ? DateOrder.DAY_FIRST : order;
    return Stream.concat(
        known == DateOrder.MONTH_FIRST
            ? Stream.empty()
            : dates(m.group(4), number(m, 3), number(m, 1)),
        known == DateOrder.DAY_FIRST
            ? Stream.empty()
            : dates(m.group(4), number(m, 1), number(m, 3)));
  }

  /**
   * Spreadsheets know no dates before 1900, so two digits are of that century or, if past, this.
   */
  private static Stream<PartialDate> dates(String year, int month, int day) {
    int number = Integer.parseInt(year);
    int nextYear = LocalDate.now(ZoneOffset.UTC).getYear() + 1;
    Stream<Integer> years =
        year.length() == 4
            ? Stream.of(number)
            : Stream.of(1900 + number, 2000 + number).filter(each -> each <= nextYear);
    return years
        .flatMap(each -> Stream.ofNullable(PartialDate.asFarAsValid(each, month, day)))
        .filter(date -> date.month() == month && date.day() == day);
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }
}
