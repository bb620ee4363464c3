package org.waypost.text;

import java.text.Normalizer;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** Tidying and inspecting text, without regular expressions: these run for every value. */
public final class Text {
  private Text() {}

  /** Trims, folds white space, drops control and invisible characters, and composes accents. */
  public static String clean(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        gap = !out.isEmpty();
      } else if (!isInvisible(c)) {
        if (gap) {
          out.append(' ');
        }
        gap = false;
        out.appendCodePoint(c);
      }
    }
    return Normalizer.normalize(out, Normalizer.Form.NFC);
  }

  private static boolean isPlain(String text) {
    char before = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return before != ' ' || text.isEmpty();
  }

  private static boolean isInvisible(int c) {
    // The two joiners are spelling in Persian and Indic scripts.
    if (c == 0x200C || c == 0x200D) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the text is one or more ASCII digits. */
  public static boolean isDigits(String text) {
    return !text.isEmpty() && digitsEnd(text, 0) == text.length();
  }

  /** The index after the run of ASCII digits that starts at {@code from}. */
  public static int digitsEnd(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  public static boolean hasLetterOrDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean startsWithIgnoreCase(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /** The text without any of the given characters at its end. */
  public static String stripEnd(String text, String characters) {
    int end = text.length();
    while (end > 0 && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  /** The text up to the first separator, or all of it. */
  public static String before(String text, char separator) {
    int at = text.indexOf(separator);
    return at < 0 ? text : text.substring(0, at);
  }

  /** The start of a value, short enough to quote in a message. */
  public static String excerpt(String text) {
    return text.length() <= 80 ? text : cut(text, 79) + "…";
  }

  /** At most that many characters, and never half of one. */
  public static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    return text.substring(
        0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest);
  }

  /** An enum constant as users write it: {@code OPEN_ACCESS} is {@code open-access}. */
  public static String key(Enum<?> constant) {
    return lower(constant.name()).replace('_', '-');
  }

  public static String unescapeHtml(String text) {
    try {
      return StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'").replace("&#146;", "’"));
    } catch (IllegalArgumentException noSuchCharacter) {
      return text;
    }
  }
}
