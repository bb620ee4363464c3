package org.waypost.holdings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.BookName;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.JournalNames;
import org.waypost.citation.Titles;

/**
 * The keys of one file's rows. They are worked out once, when the file is read, so that the index
 * over all files can be built again quickly when one of them changes.
 */
public final class RowKeys {
  private final String file;
  private final BitSet serials = new BitSet();
  private long[] entries = new long[64];
  private int count;
  private int[] fingerprints = new int[16];
  private int row = -1;
  private int firstOfRow;
  private boolean hasHistory;

  RowKeys(String file) {
    this.file = file;
  }

  public int count() {
    return count;
  }

  /** One of the entries, as {@link KeyKind#entry} packs them. */
  public long entry(int number) {
    return entries[number];
  }

  public boolean isSerial(int number) {
    return serials.get(number);
  }

  IntStream serials() {
    return serials.stream();
  }

  /**
   * Equal for rows that name their title in the same way, which saves reading them again. A
   * journal's is the hash of its {@link Titles#key}.
   */
  public int fingerprint(int number) {
    return fingerprints[number];
  }

  void add(Holding holding) {
    if (++row == fingerprints.length) fingerprints = Arrays.copyOf(fingerprints, row * 2);
    firstOfRow = count;
    for (Isbn isbn : holding.allIsbns()) add(KeyKind.keyOf(isbn));
    fingerprints[row] = holding.isBook() ? addBook(holding) : addSerial(holding);
    add(KeyKind.OBJECT_ID, holding.get(Column.OBJECT_ID));
  }

  /** A book is not found by its series' ISSN, which would offer it for any book of the series. */
  private int addBook(Holding book) {
    List<String> titles = book.allTitles();
    String key = "";
    for (int i = titles.size() - 1; i >= 0; i--) {
      BookName name = BookName.of(titles.get(i));
      add(KeyKind.BOOK_NAME, name.mainKey());
      add(KeyKind.BOOK_NAME, name.workKey());
      key = name.key();
    }
    if (book.isbns().isEmpty() && !key.isEmpty()) {
      add(KeyKind.BOOK_WITHOUT_ISBN, key + " " + Titles.key(book.get(Column.FIRST_AUTHOR)));
    }
    return Objects.hash(
        key,
        book.get(Column.MONOGRAPH_VOLUME),
        book.get(Column.MONOGRAPH_EDITION),
        book.get(Column.DATE_MONOGRAPH_PUBLISHED_PRINT),
        book.get(Column.FIRST_AUTHOR));
  }

  private int addSerial(Holding journal) {
    serials.set(row);
    for (Issn issn : journal.allIssns()) add(KeyKind.ISSN.key(issn.code()));
    List<String> titles = journal.allTitles();
    String key = "";
    for (int i = titles.size() - 1; i >= 0; i--) {
      JournalNames names = JournalNames.of(titles.get(i));
      for (JournalNames.Name name : names.names()) {
        add(name.form() == JournalNames.Form.WHOLE ? KeyKind.NAME : KeyKind.SHORT_NAME, name.key());
        add(KeyKind.INITIALS, Abbreviation.initialsOf(name.words()));
      }
      key = names.whole().key();
    }
    String id = journal.get(Column.TITLE_ID);
    if (!id.isEmpty()) add(KeyKind.TITLE_ID.key(file, id));
    for (String preceding : journal.precedingIds()) {
      add(KeyKind.PRECEDING_ID.key(file, preceding));
      hasHistory = true;
    }
    return key.hashCode();
  }

  private void add(KeyKind kind, String text) {
    if (!text.isEmpty()) add(kind.key(text));
  }

  private void add(long key) {
    long entry = KeyKind.entry(key, row);
    for (int i = firstOfRow; i < count; i++) {
      if (entries[i] == entry) return;
    }
    if (count == entries.length) entries = Arrays.copyOf(entries, count + count / 2);
    entries[count++] = entry;
  }

  /** Ends the adding. Titles are looked up by their ids only in a file that names former titles. */
  void close() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (hasHistory || !KeyKind.TITLE_ID.has(KeyKind.keyIn(entries[i]))) {
        entries[kept++] = entries[i];
      }
    }
    count = kept;
    entries = Arrays.copyOf(entries, count);
    fingerprints = Arrays.copyOf(fingerprints, row + 1);
  }
}
