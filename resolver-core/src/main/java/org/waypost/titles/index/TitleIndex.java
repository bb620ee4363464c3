package org.waypost.titles.index;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waypost.citation.Issn;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.KeyKind;

/**
 * Knows which rows of all packages are one journal or book, and finds them by any of their ISSNs,
 * ISBNs and names. Rows are numbered through all files, and a title has the number of its first
 * row. Immutable.
 */
public final class TitleIndex {
  /** Stands for no row and no title. */
  public static final int NONE = -1;

  private static final int MOST_COMPARED = 1000;

  private final AllRows rows;
  private final TitleTables tables;
  private final KeyIndex keys;
  private final int[] titles;
  private final int[] nextRows;

  private TitleIndex(AllRows rows, TitleTables tables, KeyIndex keys, int[] titles) {
    this.rows = rows;
    this.tables = tables;
    this.keys = keys;
    this.titles = titles;
    nextRows = new int[titles.length];
    Arrays.fill(nextRows, NONE);
    for (int row = titles.length - 1; row >= 0; row--) {
      if (titles[row] == row) continue;
      nextRows[row] = nextRows[titles[row]];
      nextRows[titles[row]] = row;
    }
  }

  public static TitleIndex of(List<Holdings> files, TitleTables tables) {
    AllRows rows = new AllRows(files);
    KeyIndex keys = rows.index(tables);
    DisjointSets titles = new DisjointSets(rows.size());
    new JournalJoiner(rows, keys, tables, titles).join();
    new BookJoiner(rows, keys, titles).join();
    return new TitleIndex(rows, tables, keys, titles.roots());
  }

  /** Whether it was built from these very files and tables. */
  public boolean isOf(List<Holdings> files, TitleTables others) {
    return rows.files().equals(files) && tables.equals(others);
  }

  public TitleTables tables() {
    return tables;
  }

  /** The key under which the ISSN, and any other ISSN of its journal in the tables, is found. */
  public long keyOf(Issn issn) {
    return KeyKind.ISSN.key(tables.linking(issn.code()));
  }

  /** The first rows that have a key of {@link KeyKind}. */
  public int[] rows(long key, int most) {
    return keys.rows(key, most);
  }

  public boolean has(Issn issn) {
    return rows(keyOf(issn), 1).length > 0;
  }

  /**
   * The one title that has the first known of these ISSNs or ISBNs, or without any, the one journal
   * of that name. The name also chooses among titles that share a number. Else it is {@link #NONE}.
   */
  public int titleCitedAs(List<String> numbers, String name) {
    int[] named = titlesWith(KeyKind.NAME.key(Titles.key(name)));
    for (String number : numbers) {
      StandardNumbers parsed = StandardNumbers.in(number);
      if (parsed.isEmpty()) continue;
      int[] having =
          titlesWith(
              parsed.issns().isEmpty()
                  ? KeyKind.keyOf(parsed.isbns().get(0))
                  : keyOf(parsed.issns().get(0)));
      if (having.length == 1) return having[0];
      if (having.length > 1) {
        return IntStream.of(having)
            .filter(title -> IntStream.of(named).anyMatch(each -> each == title))
            .findFirst()
            .orElse(NONE);
      }
    }
    return numbers.isEmpty() && named.length == 1 ? named[0] : NONE;
  }

  private int[] titlesWith(long key) {
    return IntStream.of(rows(key, MOST_COMPARED)).map(this::titleOf).distinct().toArray();
  }

  public int titleOf(int row) {
    return titles[row];
  }

  /** The next row of the same title, or {@link #NONE}. */
  public int nextRow(int row) {
    return nextRows[row];
  }

  /** The rows of a title, in the order of the files. */
  public IntStream rowsOf(int title) {
    return IntStream.iterate(title, row -> row != NONE, this::nextRow);
  }

  /** Every title once. */
  public IntStream titles() {
    return IntStream.range(0, titles.length).filter(row -> titles[row] == row);
  }

  public boolean isSerial(int row) {
    return rows.isSerial(row);
  }

  /** The place of the row's file in the list that the index was built from. */
  public int fileOf(int row) {
    return rows.file(row);
  }

  /** The row as its provider wrote it. */
  public Holding row(int row) {
    return rows.get(row);
  }

  /** Equal for rows that name their title in the same way. */
  public int fingerprint(int row) {
    return rows.fingerprint(row);
  }
}
