package org.waypost.citation;

import java.util.List;
import java.util.Set;
import org.waypost.text.Text;

/**
 * What a book's title says: the work, and which part and edition of it this is.
 *
 * @param key the {@link Titles#key} of the whole title
 * @param workKey the key without the part and the edition
 * @param mainKey the key without the subtitle too
 * @param part the part or volume as {@link #number} gives it, or the empty string
 * @param edition likewise
 */
public record BookName(String key, String workKey, String mainKey, String part, String edition) {
  private static final String CHINESE = "一二三四五六七八九十";
  private static final List<String> CARDINALS =
      List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
  private static final List<String> ORDINALS =
      List.of(
          "first",
          "second",
          "third",
          "fourth",
          "fifth",
          "sixth",
          "seventh",
          "eighth",
          "ninth",
          "tenth",
          "eleventh",
          "twelfth");

  private static final Set<String> REWORKED =
      Set.of(
          "revised", "rev", "new", "enlarged", "expanded", "updated", "and", "completely", "fully");

  public static BookName of(String title) {
    String bare = Titles.withoutNotes(title);
    List<String> words = Titles.words(bare);
    int end = words.size();
    String part = "";
    String edition = "";
    for (int i = 1; i < words.size() - 1; i++) {
      if (isPartLabel(words.get(i)) && !partIn(words.get(i + 1)).isEmpty()) {
        // "Volume 2, Part A" is 2a.
        part += partIn(words.get(i + 1));
        end = Math.min(end, i);
      } else if (edition.isEmpty() && isEditionLabel(words.get(i + 1))) {
        int start = i;
        while (start > 1
            && ordinalIn(words.get(start)).isEmpty()
            && REWORKED.contains(words.get(start))) {
          start--;
        }
        edition = isYear(words.get(start)) ? "" : ordinalIn(words.get(start));
        if (edition.isEmpty() && start < i) edition = words.get(++start);
        if (!edition.isEmpty()) end = Math.min(end, start);
      }
    }
    String key = Titles.key(bare, words);
    String workKey = end == words.size() ? key : Titles.key(bare, words.subList(0, end));
    String mainKey = bare.indexOf(':') < 0 && bare.indexOf('：') < 0 ? key : Titles.mainKey(bare);
    return new BookName(
        key, workKey, mainKey.length() < workKey.length() ? mainKey : workKey, part, edition);
  }

  /** The 3 of "3rd ed.", "third", "v. 03" or "III", or the letter of "Part B"; else nothing. */
  public static String number(String text) {
    if (text.isEmpty()) return "";
    List<String> words = Titles.words(text);
    for (int i = 0; i < words.size(); i++) {
      // In "v. 3" the v is a label, and not the Roman five.
      boolean label =
          i < words.size() - 1 && words.get(i).length() == 1 && !Text.isDigits(words.get(i));
      String number = label ? "" : partIn(words.get(i));
      if (!number.isEmpty()) return number;
    }
    return "";
  }

  private static boolean isYear(String word) {
    return word.length() == 4 && Text.isDigits(word);
  }

  private static boolean isPartLabel(String word) {
    return switch (word) {
      case "volume", "vol", "part", "pt", "band", "bd", "teil", "tome", "tomo", "book" -> true;
      default -> false;
    };
  }

  private static boolean isEditionLabel(String word) {
    return switch (word) {
      case "edition", "ed", "edn", "auflage", "aufl" -> true;
      default -> false;
    };
  }

  private static String partIn(String word) {
    if (word.matches("[0-9]{1,6}[a-d]")) return word;
    if (CARDINALS.contains(word)) return Integer.toString(CARDINALS.indexOf(word) + 1);
    String ordinal = ordinalIn(word);
    if (!ordinal.isEmpty()) return ordinal;
    Numbering roman = word.matches("[ivx]+") ? Numbering.parse(word) : null;
    if (roman != null) return roman.toString();
    return word.length() == 1 && Text.isAscii(word) ? word : "";
  }

  /** Chinese has no spaces, so the digits may stand inside a word, as in 第3版. */
  private static String ordinalIn(String word) {
    if (ORDINALS.contains(word)) return Integer.toString(ORDINALS.indexOf(word) + 1);
    int start = word.startsWith("第") ? 1 : 0;
    if (start == 1 && word.length() == 3 && CHINESE.indexOf(word.charAt(1)) >= 0) {
      return Integer.toString(CHINESE.indexOf(word.charAt(1)) + 1);
    }
    int end = Text.digitsEnd(word, start);
    return end == start || end - start > 6
        ? ""
        : Integer.toString(Integer.parseInt(word, start, end, 10));
  }
}
