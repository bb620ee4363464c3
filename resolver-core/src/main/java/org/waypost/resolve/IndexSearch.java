package org.waypost.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waypost.titles.index.TitleIndex;

/**
 * One citation's way into the index of titles. It reads no more than a set number of rows, so that
 * no citation can cost without limit.
 */
final class IndexSearch {
  /** Listing a row under a key costs far less than reading it. */
  private static final int KEYED_PER_READ = 10;

  private final TitleIndex index;
  private final List<HoldingsPackage> packages;
  private final int mostRows;
  private final Map<Integer, List<HoldingMatch>> byTitle = new HashMap<>();
  private int rowsRead;
  private boolean cutShort;

  /** The index may have further files after those of the packages. Their rows are passed over. */
  IndexSearch(TitleIndex index, List<HoldingsPackage> packages, int mostRows) {
    this.index = index;
    this.packages = packages;
    this.mostRows = mostRows;
  }

  TitleIndex index() {
    return index;
  }

  /** Whether there were more rows than it was allowed to read. */
  boolean isCutShort() {
    return cutShort;
  }

  /** The titles that have a row with the key, without reading any row. */
  Set<Integer> titles(long key) {
    int[] rows = keyed(key);
    if (rows.length == 0) return Set.of();
    Set<Integer> titles = new LinkedHashSet<>();
    for (int row : rows) titles.add(index.titleOf(row));
    return titles;
  }

  /** The rows that have the key. Unless it is an ISSN or ISBN, the caller must check them. */
  List<HoldingMatch> rows(long key) {
    List<HoldingMatch> found = new ArrayList<>();
    for (int row : keyed(key)) read(row, found);
    return found;
  }

  /** As {@link #rows}, but only one row for each name of each title. */
  List<HoldingMatch> names(long key) {
    List<HoldingMatch> found = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (int row : keyed(key)) {
      if (seen.add((long) index.fingerprint(row) << 32 | index.titleOf(row))) read(row, found);
    }
    return found;
  }

  /** All rows of a title. */
  List<HoldingMatch> rowsOf(int title) {
    List<HoldingMatch> found = byTitle.get(title);
    if (found == null) {
      found = new ArrayList<>(4);
      for (int row = title;
          row != TitleIndex.NONE && rowsRead <= mostRows;
          row = index.nextRow(row)) {
        read(row, found);
      }
      byTitle.put(title, found);
    }
    return found;
  }

  private int[] keyed(long key) {
    int most = KEYED_PER_READ * mostRows;
    int[] rows = index.rows(key, most);
    cutShort |= rows.length == most;
    return rows;
  }

  private void read(int row, List<HoldingMatch> found) {
    int file = index.fileOf(row);
    if (file >= packages.size()) return;
    cutShort |= ++rowsRead > mostRows;
    if (rowsRead <= mostRows) {
      found.add(
          new HoldingMatch(
              packages.get(file),
              index.row(row),
              index.titleOf(row),
              null,
              HoldingMatch.Basis.AS_CITED));
    }
  }
}
