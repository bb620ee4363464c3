package org.waypost.titles.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waypost.citation.BookName;
import org.waypost.citation.PartialDate;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.holdings.KeyKind;

/**
 * Decides which rows are one book. A shared ISBN is not enough, because the parts of a set and the
 * chapters of a book share theirs.
 */
record BookJoiner(AllRows rows, KeyIndex keys, DisjointSets titles) {
  /** A set may have thousands of parts, and each is compared with only so many of the others. */
  private static final int MOST_COMPARED = 8;

  void join() {
    keys.forEachShared(
        key -> KeyKind.isIsbn(key) || KeyKind.BOOK_WITHOUT_ISBN.has(key),
        (sharing, key) -> join(sharing, KeyKind.isIsbn(key)));
  }

  private void join(int[] sharing, boolean byIsbn) {
    Map<Integer, Integer> byFingerprint = new HashMap<>();
    List<Integer> different = new ArrayList<>();
    for (int row : sharing) {
      if (rows.isSerial(row)) continue;
      Integer twin = byFingerprint.putIfAbsent(rows.fingerprint(row), row);
      if (twin == null) {
        twin =
            different.stream()
                .filter(
                    other ->
                        titles.root(other) == titles.root(row)
                            || isSame(rows.get(other), rows.get(row), byIsbn))
                .findFirst()
                .orElse(null);
      }
      if (twin != null) {
        titles.join(twin, row);
      } else if (different.size() < MOST_COMPARED) {
        different.add(row);
      }
    }
  }

  private static boolean isSame(Holding one, Holding other, boolean byIsbn) {
    BookName a = BookName.of(one.title());
    BookName b = BookName.of(other.title());
    boolean sameWork =
        a.workKey().equals(b.workKey())
            || (byIsbn && (a.mainKey().equals(b.workKey()) || a.workKey().equals(b.mainKey())));
    return sameWork
        && one.isChapter() == other.isChapter()
        && a.part().equals(b.part())
        && (a.edition().isEmpty() || b.edition().isEmpty() || a.edition().equals(b.edition()))
        && (!Collections.disjoint(one.isbns(), other.isbns()) || !differInYear(one, other))
        && mayBeEqual(one, other, Column.MONOGRAPH_VOLUME)
        && mayBeEqual(one, other, Column.MONOGRAPH_EDITION);
  }

  private static boolean differInYear(Holding one, Holding other) {
    List<PartialDate> a = one.dates(Column.DATE_MONOGRAPH_PUBLISHED_PRINT);
    List<PartialDate> b = other.dates(Column.DATE_MONOGRAPH_PUBLISHED_PRINT);
    return a.size() == 1 && b.size() == 1 && Math.abs(a.get(0).year() - b.get(0).year()) > 1;
  }

  private static boolean mayBeEqual(Holding one, Holding other, Column column) {
    String a = BookName.number(one.get(column));
    String b = BookName.number(other.get(column));
    return a.isEmpty() || b.isEmpty() || a.equals(b);
  }
}
