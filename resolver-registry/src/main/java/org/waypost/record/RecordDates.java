package org.waypost.record;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.openurl.Description;

/** Reads dates as cataloguers write them, such as {@code 2003[民92]} or {@code 民國92年6月}. */
public final class RecordDates {
  private static final int YEAR_BEFORE_REPUBLIC = 1911;
  private static final Pattern REPUBLIC = Pattern.compile("民[國国]? ?(元|[0-9]{1,3}(?![0-9]))");
  private static final Pattern YEAR = Pattern.compile("(?<![0-9])[12][0-9]{3}(?![0-9])");

  private RecordDates() {}

  public static @Nullable PartialDate read(String written) {
    PartialDate plain = PartialDate.parse(written);
    if (plain != null) return plain;
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
    Matcher republic = REPUBLIC.matcher(text);
    if (republic.find() && !YEAR.matcher(text).find()) {
      int year = republic.group(1).equals("元") ? 1 : Integer.parseInt(republic.group(1));
      text = (YEAR_BEFORE_REPUBLIC + year) + text.substring(republic.end());
    }
    return new Description().with("date", text).toCitation().date();
  }
}
