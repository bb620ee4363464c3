package org.waypost.registry.record;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.ChineseNumerals;
import org.waypost.citation.DateParser;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/** Reads dates as cataloguers write them, such as {@code 2003[民92]} or {@code 民國92年6月}. */
public final class RecordDates {
  /** A year that names no era, and is too large to be a day. */
  private static final Pattern SHORT_YEAR =
      Pattern.compile("0?(3[2-9]|[4-9][0-9]|1[0-9]{2})(?=年|[-/.][0-9]{1,2}[-/.][0-9]{1,2}$)");

  private RecordDates() {}

  public static @Nullable PartialDate read(String written) {
    PartialDate plain = PartialDate.parse(written);
    if (plain != null) return plain;
    String text = DateParser.withWesternYear(ChineseNumerals.inDate(written));
    Matcher shortYear = SHORT_YEAR.matcher(text);
    if (shortYear.lookingAt() && !DateParser.hasWesternYear(text)) {
      text =
          DateParser.westernYear(Integer.parseInt(shortYear.group(1)))
              + text.substring(shortYear.end());
    }
    DateParser.Parts parts = yearLast(text);
    PartialDate date =
        parts == null || isEitherWay(parts)
            ? DateParser.unambiguous(Text.excerpt(Text.clean(text)))
            : PartialDate.asFarAsValid(
                Integer.parseInt(parts.year()),
                Math.min(parts.month(), parts.day()),
                Math.max(parts.month(), parts.day()));
    // Catalogues pad a bare year to 1 January.
    return date != null && date.month() == 1 && date.day() == 1
        ? PartialDate.ofYear(date.year())
        : date;
  }

  /** A warning about how the date is read, or the empty string if none is needed. */
  public static String doubt(String written) {
    if (PartialDate.parse(written) != null) return "";
    PartialDate date = read(written);
    if (date == null) return "has no year that can be read, and is kept as text";
    String text = ChineseNumerals.inDate(written);
    DateParser.Parts parts = yearLast(text);
    if (parts != null && isEitherWay(parts)) {
      return "does not show which is the day and which the month, so only its year is read; write it as year-month-day";
    }
    return SHORT_YEAR.matcher(text).lookingAt() && !DateParser.hasWesternYear(text)
        ? "is taken for a year of the Republic, and read as "
            + date
            + "; write a Western year with four digits"
        : "";
  }

  private static DateParser.@Nullable Parts yearLast(String text) {
    DateParser.Parts parts = DateParser.parse(text);
    return parts != null
            && parts.form() == DateParser.Form.YEAR_LAST
            && DateParser.hasWesternYear(parts.year())
        ? parts
        : null;
  }

  private static boolean isEitherWay(DateParser.Parts parts) {
    return parts.month() != parts.day() && Math.max(parts.month(), parts.day()) <= 12;
  }
}
