package org.waypost.citation;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart the ways in which people write dates. What an unclear date means differs between
 * citations, holdings and catalogue records, so that is left to the callers.
 */
public final class DateParser {
  private static final int YEAR_BEFORE_REPUBLIC = 1911;
  private static final String REST = "(?![0-9])(.*)";
  private static final Pattern COMPACT =
      Pattern.compile("([0-9]{4})([0-9]{2})([0-9]{2})?(T.*|[0-9]{4,6}|)");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("([0-9]{4})( ?[-/.年]) ?([0-9]{1,2})(?: ?[-/.月] ?([0-9]{1,2}))?" + REST);
  private static final Pattern YEAR_LAST =
      Pattern.compile("([0-9]{1,2})([-/.]) ?([0-9]{1,2})([-/.]) ?([0-9]{4}|[0-9]{2})" + REST);
  private static final Pattern MONTH_AND_YEAR = Pattern.compile("([0-9]{1,2})[-/.]([0-9]{4})");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:([0-9]{1,2})[-./ ]+)?([A-Za-z]{3,9})[-./ ]+(?:([0-9]{1,2}),? )?([0-9]{4}|[0-9]{2})(?![0-9:])(.*)");
  private static final Pattern YEAR = Pattern.compile("([0-9]{4})(?:\\.0+|年)?" + REST);
  private static final Pattern ANY_YEAR = Pattern.compile("(?<![0-9])[12][0-9]{3}(?![0-9])");
  private static final Pattern ANY_DAY = Pattern.compile("(?<![0-9])[0-9]{1,2}(?![0-9])");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
  private static final Pattern REPUBLIC = Pattern.compile("民[國国]? ?(前)? ?(元|[0-9]{1,3}(?![0-9]))");

  /** The ways of writing a date. */
  public enum Form {
    /** As in 20190312. */
    COMPACT,
    /** As in 2019/3/12, 2019.03 and 2019年3月12日. */
    YEAR_FIRST,
    /** As in 12/3/2019 and 3-12-19, which do not show whether the day or the month is first. */
    YEAR_LAST,
    /** As in 03/2019. */
    MONTH_AND_YEAR,
    /** As in 12 March 2019 and Mar-19. */
    NAMED_MONTH,
    /** As in 2019.0 and 2019年. */
    YEAR
  }

  /**
   * The parts of a date as it was written. A part that is missing is 0 or empty.
   *
   * @param year two or four digits
   * @param month for {@link Form#YEAR_LAST}, the first number, which may be the day
   * @param day for {@link Form#YEAR_LAST}, the second number
   * @param separators the signs between the numbers
   * @param rest what follows the date, such as a time or a second year
   */
  public record Parts(Form form, String year, int month, int day, String separators, String rest) {
    /** As much of the date as exists. */
    public @Nullable PartialDate date() {
      return PartialDate.asFarAsValid(Integer.parseInt(year), month, day);
    }
  }

  private DateParser() {}

  /** The date that the text begins with, or null if it begins with none. */
  public static @Nullable Parts parse(String text) {
    Matcher m = COMPACT.matcher(text);
    if (m.matches()) {
      return new Parts(Form.COMPACT, m.group(1), number(m, 2), number(m, 3), "", m.group(4));
    }
    if (m.usePattern(YEAR_FIRST).matches()) {
      return new Parts(
          Form.YEAR_FIRST, m.group(1), number(m, 3), number(m, 4), m.group(2), m.group(5));
    }
    if (m.usePattern(YEAR_LAST).matches()) {
      return new Parts(
          Form.YEAR_LAST,
          m.group(5),
          number(m, 1),
          number(m, 3),
          m.group(2) + m.group(4),
          m.group(6));
    }
    if (m.usePattern(MONTH_AND_YEAR).matches()) {
      return new Parts(Form.MONTH_AND_YEAR, m.group(2), number(m, 1), 0, "", "");
    }
    if (m.usePattern(NAMED_MONTH).matches()) {
      int month = PartialDate.monthNamed(m.group(2));
      int day = month == 0 ? 0 : Math.max(number(m, 1), number(m, 3));
      return new Parts(Form.NAMED_MONTH, m.group(4), month, day, "", m.group(5));
    }
    return m.usePattern(YEAR).matches()
        ? new Parts(Form.YEAR, m.group(1), 0, 0, "", m.group(2))
        : null;
  }

  /** The date in any text, to no more precision than it surely has; null if there is no year. */
  public static @Nullable PartialDate unambiguous(String text) {
    Parts parts = parse(text);
    if (parts == null || (parts.form() != Form.COMPACT && parts.form() != Form.YEAR_FIRST)) {
      return inProse(text);
    }
    int year = Integer.parseInt(parts.year());
    // 2010/11 is two years, not November.
    boolean twoYears =
        parts.separators().endsWith("/") && parts.day() == 0 && parts.month() == (year + 1) % 100;
    return twoYears ? PartialDate.asFarAsValid(year, 0, 0) : parts.date();
  }

  /** Only a named month is taken, because 05/12/2019 may be in May or in December. */
  private static @Nullable PartialDate inProse(String text) {
    Matcher year = ANY_YEAR.matcher(text);
    if (!year.find()) return null;
    List<Integer> months =
        WORD.matcher(text)
            .results()
            .map(word -> PartialDate.monthNamed(word.group()))
            .filter(month -> month > 0)
            .toList();
    List<String> days = ANY_DAY.matcher(text).results().map(MatchResult::group).toList();
    return PartialDate.asFarAsValid(
        Integer.parseInt(year.group()),
        months.size() == 1 ? months.get(0) : 0,
        days.size() == 1 ? Integer.parseInt(days.get(0)) : 0);
  }

  public static boolean hasWesternYear(String text) {
    return ANY_YEAR.matcher(text).find();
  }

  /** Turns 民國92年6月 into 2003年6月. Any other text, and one with a Western year too, stays. */
  public static String withWesternYear(String text) {
    Matcher republic = REPUBLIC.matcher(text);
    if (!republic.find() || hasWesternYear(text)) return text;
    int year = republic.group(2).equals("元") ? 1 : Integer.parseInt(republic.group(2));
    // There is no year 0: the first year before the Republic is 1911.
    return westernYear(republic.group(1) == null ? year : 1 - year)
        + text.substring(republic.end());
  }

  /** The Western year for a year of the Republic of China. */
  public static int westernYear(int yearOfRepublic) {
    return YEAR_BEFORE_REPUBLIC + yearOfRepublic;
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }
}
