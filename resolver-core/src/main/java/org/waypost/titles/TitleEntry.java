package org.waypost.titles;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.waypost.holdings.Holding;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.text.Text;

/**
 * What the list keeps of a title. The rest is read from its rows when it is shown.
 *
 * @param words a space before each of the title's words as they are filed, then after a bar the
 *     same for its initials, its ISSNs and the words of a longer form
 */
record TitleEntry(String words, List<Row> rows) {

  /** A row by its package's place in the list of packages, and its own in the package. */
  record Row(int inPackage, int number) {
    Holding in(List<HoldingsPackage> packages) {
      return requireNonNull(packages.get(inPackage).row(number));
    }
  }

  /** A to Z, or {@code 0-9}, or {@code other}. */
  String letter() {
    char first = words.charAt(1);
    if (first >= 'a' && first <= 'z') return String.valueOf((char) (first - 'a' + 'A'));
    return Text.isDigit(first) ? "0-9" : "other";
  }
}
