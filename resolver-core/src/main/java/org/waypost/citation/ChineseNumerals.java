package org.waypost.citation;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads numbers that are written in Chinese characters. */
public final class ChineseNumerals {
  private static final String DIGITS = "〇一二三四五六七八九";
  private static final Pattern IN_DATE =
      Pattern.compile("%1$s(?=[年月日])|(?<=民[國国前]?)%1$s".formatted("[" + DIGITS + "零○十廿卅百]{1,5}"));

  private ChineseNumerals() {}

  /** The date with its year, month and day in ASCII digits. */
  public static String inDate(String written) {
    return IN_DATE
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
