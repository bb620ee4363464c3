package org.waypost.holdings;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.PartialDate;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Titles;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** One KBART row: a book, or one unbroken run of a journal. */
public final class Holding {
  private static final int MOST_TITLES = 20;

  private static final int MOST_NUMBERS = 50;
  private final int line;
  private final String[] cells;
  private final DateOrder dateOrder;
  private final StandardNumbers print;
  private final StandardNumbers online;
  private final List<Issn> issns;
  private final List<Isbn> isbns;

  Holding(int line, String[] cells, DateOrder dateOrder) {
    this.line = line;
    this.cells = cells;
    this.dateOrder = dateOrder;
    print = numbers(cells[Column.PRINT_IDENTIFIER.index()]);
    online = numbers(cells[Column.ONLINE_IDENTIFIER.index()]);
    issns = union(print.issns(), online.issns());
    isbns = union(online.isbns(), print.isbns());
  }

  /** A row with just these cells. */
  public static Holding of(Map<Column, String> cells) {
    return new Holding(
        0,
        Column.ALL.stream().map(column -> cells.getOrDefault(column, "")).toArray(String[]::new),
        DateOrder.UNKNOWN);
  }

  /** This row with some cells replaced. */
  public Holding with(Map<Column, String> changes) {
    String[] changed = cells.clone();
    changes.forEach((column, value) -> changed[column.index()] = value);
    return new Holding(line, changed, dateOrder);
  }

  static StandardNumbers numbers(String cell) {
    StandardNumbers numbers = StandardNumbers.in(cell);
    if (!numbers.isEmpty() || cell.length() < 5 || cell.length() > 9 || !Text.isDigits(cell)) {
      return numbers;
    }
    // A spreadsheet took the leading zeros; the check digit tells whether that is what happened.
    StandardNumbers padded =
        StandardNumbers.in("0".repeat((cell.length() < 8 ? 8 : 10) - cell.length()) + cell);
    return padded.issns().stream().allMatch(Issn::hasValidCheckDigit)
            && padded.isbns().stream().allMatch(Isbn::hasValidCheckDigit)
        ? padded
        : numbers;
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    if (first.isEmpty() || second.isEmpty()) return first.isEmpty() ? second : first;
    List<T> both = new ArrayList<>(first);
    for (T item : second) {
      if (both.size() < MOST_NUMBERS && !both.contains(item)) both.add(item);
    }
    return Collections.unmodifiableList(both);
  }

  /** The cell as the provider wrote it, or the empty string. */
  public String get(Column column) {
    return cells[column.index()];
  }

  public int line() {
    return line;
  }

  /** The title without the notes that some lists add to it. */
  public String title() {
    return Titles.withoutNotes(get(Column.PUBLICATION_TITLE));
  }

  /** The print ISSN first. */
  public List<Issn> issns() {
    return issns;
  }

  public @Nullable Issn onlineIssn() {
    return online.issns().isEmpty() ? null : online.issns().get(0);
  }

  /** The e-book's ISBN first. */
  public List<Isbn> isbns() {
    return isbns;
  }

  /** The ISSNs of every column, such as {@code all_issns}. Links are built from {@link #issns}. */
  public List<Issn> allIssns() {
    return union(issns, others().issns());
  }

  /** The ISBNs of every column. Links are built from {@link #isbns}. */
  public List<Isbn> allIsbns() {
    return union(isbns, others().isbns());
  }

  private StandardNumbers others() {
    return StandardNumbers.in(get(Column.OTHER_IDENTIFIERS));
  }

  /** The title, and then any alternative or abbreviated ones that the list gives. */
  public List<String> allTitles() {
    String others = get(Column.OTHER_TITLES);
    if (others.isEmpty()) return List.of(title());
    return Stream.concat(
            Stream.of(title()),
            Stream.of(others.split("\\|+|;(?! ?\\p{Ll})"))
                .map(String::strip)
                .filter(Text::hasLetterOrDigit)
                .limit(MOST_TITLES))
        .toList();
  }

  /** The title's web address, or null if the cell holds none. */
  public @Nullable String url() {
    String cell = get(Column.TITLE_URL);
    String url = cell.startsWith("www.") ? "http://" + cell : cell;
    return WebAddress.isValid(url) ? PercentEncoding.url(url) : null;
  }

  /** Whether the list calls the row a chapter. It then counts as a book too. */
  public boolean isChapter() {
    String type = get(Column.PUBLICATION_TYPE);
    return type.length() > 6 && Text.lower(type).contains("chapter");
  }

  public boolean isBook() {
    if ((!isbns.isEmpty() && issns.isEmpty()) || isChapter()) return true;
    String type = get(Column.PUBLICATION_TYPE);
    boolean monograph =
        Text.startsWithIgnoreCase(type, "mono")
            || Text.lower(type).endsWith("book")
            || get(Column.COVERAGE_DEPTH).equalsIgnoreCase("ebook");
    if (monograph) {
      return !isbns.isEmpty() || issns.isEmpty() || get(Column.DATE_FIRST_ISSUE_ONLINE).isEmpty();
    }
    return type.isEmpty()
        && issns.isEmpty()
        && !(get(Column.FIRST_AUTHOR).isEmpty()
            && get(Column.DATE_MONOGRAPH_PUBLISHED_PRINT).isEmpty());
  }

  public boolean isFree() {
    String access = get(Column.ACCESS_TYPE);
    return access.equalsIgnoreCase("F") || access.equalsIgnoreCase("free");
  }

  public Depth depth() {
    return requireNonNullElse(Depth.named(get(Column.COVERAGE_DEPTH)), Depth.UNKNOWN);
  }

  public Coverage coverage() {
    return Coverage.of(this);
  }

  /** Every date that the cell may mean, earliest first; none if it is empty or no date. */
  public List<PartialDate> dates(Column column) {
    return KbartDates.readings(get(column), dateOrder);
  }

  public List<String> precedingIds() {
    String cell = get(Column.PRECEDING_PUBLICATION_TITLE_ID);
    return cell.isEmpty()
        ? List.of()
        : Arrays.stream(cell.split("[;,|]"))
            .map(String::strip)
            .filter(id -> !id.isEmpty())
            .toList();
  }
}
