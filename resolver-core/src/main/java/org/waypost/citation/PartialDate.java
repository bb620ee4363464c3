package org.waypost.citation;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** A year, a month or a day. A part that is not known is 0. */
public record PartialDate(int year, int month, int day) {
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";

  public PartialDate {
    if (!exists(year, month, day)) {
      throw new IllegalArgumentException("no such date: " + year + "-" + month + "-" + day);
    }
  }

  public static PartialDate ofYear(int year) {
    return new PartialDate(year, 0, 0);
  }

  public static PartialDate of(LocalDate date) {
    return new PartialDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  /** As much of the date as exists: 2008-00-00 is 2008, and 2019-02-31 is 2019-02. */
  public static @Nullable PartialDate asFarAsValid(int year, int month, int day) {
    if (exists(year, month, day)) return new PartialDate(year, month, day);
    if (exists(year, month, 0)) return new PartialDate(year, month, 0);
    return exists(year, 0, 0) ? ofYear(year) : null;
  }

  /** Reads exactly YYYY, YYYY-MM or YYYY-MM-DD. */
  public static @Nullable PartialDate parse(String text) {
    int length = text.length();
    if (length != 4 && length != 7 && length != 10) return null;
    for (int i = 0; i < length; i++) {
      if ((i == 4 || i == 7) ? text.charAt(i) != '-' : !Text.isDigit(text.charAt(i))) return null;
    }
    int year = Integer.parseInt(text, 0, 4, 10);
    int month = length > 4 ? Integer.parseInt(text, 5, 7, 10) : 0;
    int day = length > 7 ? Integer.parseInt(text, 8, 10, 10) : 0;
    boolean zeroed = (length > 4 && month == 0) || (length > 7 && day == 0);
    return !zeroed && exists(year, month, day) ? new PartialDate(year, month, day) : null;
  }

  /** The number of an English month name or its abbreviation, or 0. */
  public static int monthNamed(String name) {
    if (name.length() < 3) return 0;
    int at = MONTHS.indexOf(Text.lower(name.substring(0, 3)) + " ");
    boolean named = at >= 0 && Text.startsWithIgnoreCase(Month.of(at / 4 + 1).name(), name);
    return named ? at / 4 + 1 : 0;
  }

  private static boolean exists(int year, int month, int day) {
    if (year < 1000 || year > 2999 || month < 0 || month > 12) return false;
    return day == 0 || (month > 0 && YearMonth.of(year, month).isValidDay(day));
  }

  public LocalDate firstDay() {
    return LocalDate.of(year, Math.max(month, 1), Math.max(day, 1));
  }

  public LocalDate lastDay() {
    return day > 0 ? firstDay() : YearMonth.of(year, month > 0 ? month : 12).atEndOfMonth();
  }

  @Override
  public String toString() {
    if (month == 0) return Integer.toString(year);
    String yearMonth = year + (month < 10 ? "-0" : "-") + month;
    return day == 0 ? yearMonth : yearMonth + (day < 10 ? "-0" : "-") + day;
  }
}
