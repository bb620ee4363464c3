package org.waypost.holdings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;

/** The rows of one KBART file, compact and immutable, with the ways to find them. */
public final class Holdings {
  /** What rows are indexed by. */
  private enum Key {
    ISSN,
    ISBN,
    SERIAL_TITLE,
    UNNUMBERED_TITLE,
    BOOK_TITLE,
    INITIALS,
    TITLE_ID,
    PRECEDING_ID,
    OBJECT_ID
  }

  private final String file;
  private final RowStore rows;
  private final BitSet serials;
  private final Map<Key, RowIndex> indexes = new EnumMap<>(Key.class);
  private final DateOrder dateOrder;
  private final List<Problem> warnings;
  private final boolean cutShort;

  private Holdings(Builder from, String file, List<Problem> warnings, boolean cutShort) {
    this.file = file;
    this.rows = from.rows;
    this.serials = from.serials;
    this.dateOrder = DateOrder.shownBy(from.orders);
    this.warnings = warnings;
    this.cutShort = cutShort;
    from.indexes.forEach((key, index) -> indexes.put(key, index.build()));
  }

  public String file() {
    return file;
  }

  public int size() {
    return rows.size();
  }

  /** What was wrong with the file's shape. {@link KbartCellCheck} looks at the cells. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Whether the file ends in the middle of a row, as one does that is still being written. */
  public boolean isCutShort() {
    return cutShort;
  }

  public Stream<Holding> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }

  /** The numbers of the rows that are not books. */
  public IntStream serials() {
    return serials.stream();
  }

  public Holding get(int row) {
    RowStore.Row stored = rows.get(row);
    return new Holding(stored.line(), stored.cells(), dateOrder);
  }

  /** Starts a search, which returns no row twice however many keys lead to it. */
  public Search search() {
    return new Search();
  }

  public final class Search {
    private @Nullable Set<Integer> returned;

    private Search() {}

    public List<Holding> byIssn(Issn issn, Predicate<Holding> wanted) {
      return find(Key.ISSN, issn.code(), row -> row.issns().contains(issn) && wanted.test(row));
    }

    public List<Holding> byIsbn(Isbn isbn) {
      return find(Key.ISBN, Long.hashCode(isbn.digits()), row -> row.isbns().contains(isbn));
    }

    public List<Holding> byObjectId(String id) {
      return find(Key.OBJECT_ID, id.hashCode(), row -> row.get(Column.OBJECT_ID).equals(id));
    }

    /** Journals with this {@link Titles#key}: those that have an ISSN, or those that have none. */
    public List<Holding> serialsByTitle(String key, boolean withIssn) {
      return find(
          withIssn ? Key.SERIAL_TITLE : Key.UNNUMBERED_TITLE,
          key.hashCode(),
          row -> Titles.keys(row.title()).contains(key));
    }

    /** Books with this {@link Titles#mainKey}. */
    public List<Holding> booksByMainTitle(String key) {
      return find(Key.BOOK_TITLE, key.hashCode(), row -> Titles.mainKey(row.title()).equals(key));
    }

    public List<Holding> byAbbreviation(Abbreviation abbreviation) {
      return find(
          Key.INITIALS, abbreviation.initials().hashCode(), row -> abbreviation.fits(row.title()));
    }

    /** The titles that this one continues. */
    public List<Holding> before(Holding later) {
      List<Holding> found = new ArrayList<>();
      for (String id : later.precedingIds()) {
        found.addAll(find(Key.TITLE_ID, id.hashCode(), row -> row.get(Column.TITLE_ID).equals(id)));
        // Some providers name the former title by its ISSN.
        Issn issn = id.contains("-") ? Issn.parse(id) : null;
        if (issn != null) found.addAll(byIssn(issn, row -> true));
      }
      return found;
    }

    /** The titles that continue this one. */
    public List<Holding> after(Holding former) {
      return Stream.concat(
              Stream.of(former.get(Column.TITLE_ID)), former.issns().stream().map(Issn::toString))
          .flatMap(
              id ->
                  find(Key.PRECEDING_ID, id.hashCode(), row -> row.precedingIds().contains(id))
                      .stream())
          .toList();
    }

    private List<Holding> find(Key key, int hash, Predicate<Holding> confirmed) {
      RowIndex index = indexes.get(key);
      if (index == null) return List.of();
      List<Holding> found = new ArrayList<>();
      index.find(
          hash,
          number -> {
            if (returned != null && returned.contains(number)) return;
            Holding row = get(number);
            if (!confirmed.test(row)) return;
            if (returned == null) returned = new HashSet<>();
            returned.add(number);
            found.add(row);
          });
      return found;
    }
  }

  static final class Builder {
    private final RowStore rows = new RowStore();
    private final BitSet serials = new BitSet();
    private final Map<Key, RowIndex.Builder> indexes = new EnumMap<>(Key.class);
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);

    void add(int line, String[] cells) {
      Holding row = new Holding(line, cells, DateOrder.UNKNOWN);
      for (Column column : Column.DATES) orders.add(DateOrder.of(row.get(column)));
      for (Isbn isbn : row.isbns()) index(Key.ISBN, Long.hashCode(isbn.digits()));
      if (row.isBook()) {
        index(Key.BOOK_TITLE, Titles.mainKey(row.title()));
      } else {
        indexSerial(row);
      }
      index(Key.OBJECT_ID, row.get(Column.OBJECT_ID));
      rows.add(line, cells);
    }

    /** A book is not indexed by its series' ISSN, which would offer it for any of its fellows. */
    private void indexSerial(Holding row) {
      serials.set(rows.size());
      for (Issn issn : row.issns()) index(Key.ISSN, issn.code());
      for (String key : Titles.keys(row.title())) {
        index(row.issns().isEmpty() ? Key.UNNUMBERED_TITLE : Key.SERIAL_TITLE, key);
      }
      index(Key.INITIALS, Abbreviation.initialsOf(row.title()));
      index(Key.TITLE_ID, row.get(Column.TITLE_ID));
      for (String id : row.precedingIds()) index(Key.PRECEDING_ID, id);
    }

    private void index(Key key, String text) {
      if (!text.isEmpty()) index(key, text.hashCode());
    }

    private void index(Key key, int hash) {
      indexes.computeIfAbsent(key, unused -> new RowIndex.Builder()).add(hash, rows.size());
    }

    Holdings build(String file, List<Problem> warnings, boolean cutShort) {
      rows.close();
      return new Holdings(this, file, warnings, cutShort);
    }
  }
}
