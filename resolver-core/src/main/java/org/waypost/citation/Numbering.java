package org.waypost.citation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** A volume or issue as numbers: 12 runs from 12 to 12, the double issue 5-6 from 5 to 6. */
public record Numbering(int first, int last) {
  private static final Pattern NUMBERS =
      Pattern.compile(
          "(?i)(?:(?:v|vol|volume|no|nr|n|issue|iss|第)\\.? ?)?([0-9]{1,6})(?:\\.0+)?(?:(?: ?[-/&–\\\\] ?([0-9]{1,6})){1,3})?(?:(?![0-9.])(?! ?[-/] ?[0-9]).*)?");
  private static final Pattern ROMAN =
      Pattern.compile("(?i)(?=.)M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})");

  /** The numbers in 7, 07, 7.0, 7-8, 7/8, 7B, vol. 7 or VII; none in S1 or "Suppl 2". */
  public static @Nullable Numbering parse(@Nullable String text) {
    if (text == null || text.isEmpty() || text.length() > 40) return null;
    if (text.length() <= 6 && Text.isDigits(text)) return of(Integer.parseInt(text));
    Matcher numbers = NUMBERS.matcher(text);
    if (numbers.matches()) {
      int first = Integer.parseInt(numbers.group(1));
      int last = numbers.group(2) == null ? first : Integer.parseInt(numbers.group(2));
      return new Numbering(first, Math.max(first, last));
    }
    // A lone C, D, L or M is more often a section than a number.
    return isRoman(text) && !"CDLMcdlm".contains(text) ? of(roman(text)) : null;
  }

  public static Numbering of(int number) {
    return new Numbering(number, number);
  }

  public static boolean isRoman(String text) {
    return ROMAN.matcher(text).matches();
  }

  private static int roman(String text) {
    int[] values = {1, 5, 10, 50, 100, 500, 1000};
    int total = 0;
    int after = 0;
    for (int i = text.length() - 1; i >= 0; i--) {
      int value = values["ivxlcdm".indexOf(Character.toLowerCase(text.charAt(i)))];
      total += value < after ? -value : value;
      after = value;
    }
    return total;
  }

  @Override
  public String toString() {
    return first == last ? Integer.toString(first) : first + "-" + last;
  }
}
