package org.waypost.registry.record;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.openurl.CitationFields;

/** Reads dates as cataloguers write them, such as {@code 2003[民92]} or {@code 民國92年6月}. */
public final class RecordDates {
  private static final int YEAR_BEFORE_REPUBLIC = 1911;
  private static final Pattern REPUBLIC = Pattern.compile("民[國国]? ?(前)? ?(元|[0-9]{1,3}(?![0-9]))");
  private static final Pattern YEAR = Pattern.compile("(?<![0-9])[12][0-9]{3}(?![0-9])");
  private static final String DIGITS = "〇一二三四五六七八九";
  private static final Pattern NUMERAL =
      Pattern.compile("%1$s(?=[年月日])|(?<=民[國国前]?)%1$s".formatted("[" + DIGITS + "零○十廿卅百]{1,5}"));

  /** A year with no era, and too large to be a day. */
  private static final Pattern SHORT_YEAR =
      Pattern.compile("0?(3[2-9]|[4-9][0-9]|1[0-9]{2})(?=年|[-/.][0-9]{1,2}[-/.][0-9]{1,2}$)");

  private static final Pattern YEAR_LAST =
      Pattern.compile("([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([12][0-9]{3})(?![0-9]).*");

  private RecordDates() {}

  public static @Nullable PartialDate read(String written) {
    PartialDate plain = PartialDate.parse(written);
    if (plain != null) return plain;
    String text = inDigits(written);
    Matcher republic = REPUBLIC.matcher(text);
    Matcher shortYear = SHORT_YEAR.matcher(text);
    Matcher yearLast = YEAR_LAST.matcher(text);
    if (republic.find() && !YEAR.matcher(text).find()) {
      int year = republic.group(2).equals("元") ? 1 : Integer.parseInt(republic.group(2));
      // There is no year 0: the first before the Republic is 1911.
      text =
          (YEAR_BEFORE_REPUBLIC + (republic.group(1) == null ? year : 1 - year))
              + text.substring(republic.end());
    } else if (shortYear.lookingAt() && !YEAR.matcher(text).find()) {
      text =
          (YEAR_BEFORE_REPUBLIC + Integer.parseInt(shortYear.group(1)))
              + text.substring(shortYear.end());
    } else if (yearLast.matches() && !isEitherWay(yearLast)) {
      int one = Integer.parseInt(yearLast.group(1));
      int other = Integer.parseInt(yearLast.group(2));
      text = yearLast.group(3) + "-" + Math.min(one, other) + "-" + Math.max(one, other);
    }
    return new CitationFields().with("date", text).toCitation().date();
  }

  /** What whoever wrote the date should know of how it is read; mostly nothing. */
  public static String doubt(String written) {
    if (PartialDate.parse(written) != null) return "";
    PartialDate date = read(written);
    if (date == null) return "has no year that can be read, and is kept as text";
    String text = inDigits(written);
    Matcher yearLast = YEAR_LAST.matcher(text);
    if (yearLast.matches() && isEitherWay(yearLast)) {
      return "does not show which is the day and which the month, so only its year is read; write it as year-month-day";
    }
    return SHORT_YEAR.matcher(text).lookingAt() && !YEAR.matcher(text).find()
        ? "is taken for a year of the Republic, and read as "
            + date
            + "; write a Western year with four digits"
        : "";
  }

  private static boolean isEitherWay(Matcher yearLast) {
    int one = Integer.parseInt(yearLast.group(1));
    int other = Integer.parseInt(yearLast.group(2));
    return one != other && Math.max(one, other) <= 12;
  }

  private static String inDigits(String written) {
    return NUMERAL
        .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
        .replaceAll(numeral -> Integer.toString(number(numeral.group())));
  }

  /** Both 九十二 and 九二 are 92. */
  private static int number(String numeral) {
    int total = 0;
    int digits = 0;
    for (char each : numeral.replace("廿", "二十").replace("卅", "三十").toCharArray()) {
      if (each == '十' || each == '百') {
        total += Math.max(digits, 1) * (each == '十' ? 10 : 100);
        digits = 0;
      } else {
        digits = digits * 10 + Math.max(0, DIGITS.indexOf(each));
      }
    }
    return total + digits;
  }
}
