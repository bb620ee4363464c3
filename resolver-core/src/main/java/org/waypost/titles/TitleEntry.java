package org.waypost.titles;

import java.util.List;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holding;
import org.waypost.text.Text;

/**
 * What the A-to-Z list keeps of a title. The rest is read from its rows when it is shown.
 *
 * @param words a space before each word of the title as it is filed; then, after a bar, the same
 *     for its initials and for the words of its other names
 * @param title its number in the index
 */
record TitleEntry(String words, int title) {
  private static final int MOST_OTHER_WORDS = 60;

  /** The first row gives the name under which the title is filed. */
  static TitleEntry of(int title, List<Holding> rows) {
    String name = rows.get(0).title();
    List<String> filed = Titles.filingWords(name);
    StringBuilder words = new StringBuilder();
    for (String word : filed) words.append(' ').append(word);
    words.append(" | ").append(Abbreviation.initialsOf(filed));
    if (rows.size() > 1 || rows.get(0).allTitles().size() > 1) {
      rows.stream()
          .flatMap(row -> row.allTitles().stream())
          .filter(other -> !other.equals(name))
          .flatMap(other -> Titles.words(other).stream())
          .filter(word -> !filed.contains(word))
          .distinct()
          .limit(MOST_OTHER_WORDS)
          .forEach(word -> words.append(' ').append(word));
    }
    return new TitleEntry(words.toString(), title);
  }

  /** The words of the name under which it is filed. */
  List<String> filedWords() {
    return List.of(Text.before(words, '|').strip().split(" ", -1));
  }

  /** A to Z, or {@code 0-9}, or {@code other}. */
  String letter() {
    char first = words.charAt(1);
    if (first >= 'a' && first <= 'z') return String.valueOf((char) (first - 'a' + 'A'));
    return Text.isDigit(first) ? "0-9" : "other";
  }
}
