package org.waypost.holdings;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.citation.DateParser;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/**
 * Reads dates as providers and spreadsheets write them. Where a cell can mean several, all count.
 */
final class KbartDates {
  private static final Pattern TIME = Pattern.compile("(?:[T ][0-9]{1,2}:[0-9]{2}.*)?");

  private static final Pattern SECOND_YEAR = Pattern.compile(" ?[-/] ?([0-9]{4})");
  private static final Pattern SERIAL = Pattern.compile("([0-9]{5})(?:\\.[0-9]+)?");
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

  /** Whether the cell is one date and no more. In 1-2/2010, the first numbers are two months. */
  static boolean isWhole(DateParser.Parts parts) {
    String closing =
        parts.form() != DateParser.Form.YEAR_FIRST ? "" : parts.day() == 0 ? "^月" : "^[日.]";
    return TIME.matcher(parts.rest().replaceFirst(closing, "")).matches()
        && parts.separators().chars().distinct().count() <= 1;
  }

  private static Stream<PartialDate> irregular(String cell, DateOrder order) {
    Matcher serial = SERIAL.matcher(cell);
    if (serial.matches()) {
      return Stream.of(
          PartialDate.of(SPREADSHEET_EPOCH.plusDays(Integer.parseInt(serial.group(1)))));
    }
    DateParser.Parts parts = DateParser.parse(cell);
    if (parts == null) return Stream.empty();
    Matcher second = SECOND_YEAR.matcher(parts.rest());
    if (parts.form() == DateParser.Form.YEAR && second.matches()) {
      return Stream.concat(dates(parts.year(), 0, 0), dates(second.group(1), 0, 0));
    }
    if (!isWhole(parts)) return Stream.empty();
    return switch (parts.form()) {
      case COMPACT, YEAR_FIRST, YEAR -> Stream.ofNullable(parts.date());
      case MONTH_AND_YEAR, NAMED_MONTH -> dates(parts.year(), parts.month(), parts.day());
      // Nobody puts the month first with full stops.
      case YEAR_LAST ->
          yearLast(parts, parts.separators().contains(".") ? DateOrder.DAY_FIRST : order);
    };
  }

  private static Stream<PartialDate> yearLast(DateParser.Parts parts, DateOrder order) {
    return Stream.concat(
        order == DateOrder.MONTH_FIRST
            ? Stream.empty()
            : dates(parts.year(), parts.day(), parts.month()),
        order == DateOrder.DAY_FIRST
            ? Stream.empty()
            : dates(parts.year(), parts.month(), parts.day()));
  }

  /**
   * A year of two digits may be in the last century or, unless it is still to come, in this one.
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
}
