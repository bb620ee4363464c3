package org.waypost.staff.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;
import org.waypost.holdings.Column;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.resolve.HoldingsPackage;

/**
 * Finds the rows of full text that are one journal or book, with a few numbers' memory for each.
 */
final class SameTitles {
  /** A standard number and a row's place share one long, which can be sorted as it is. */
  private static final int PLACE_BITS = 28;

  private static final long PLACE = (1L << PLACE_BITS) - 1;
  private static final int PRINT = 1;
  private static final int ONLINE = 2;

  record Row(String packageId, Holding holding) {}

  /** The first row with some title, and which kinds of ISSN its group has. */
  private record Namesake(int place, int kinds) {}

  private final List<HoldingsPackage> packages;
  private final NavigableMap<Integer, HoldingsPackage> starts = new TreeMap<>();
  private final Map<String, Namesake> byTitle = new HashMap<>();
  private final DisjointSets same;

  SameTitles(List<HoldingsPackage> packages) {
    this.packages = packages;
    int size = 0;
    for (HoldingsPackage each : packages) {
      starts.put(size, each);
      size += each.holdings().size();
    }
    same = new DisjointSets(size);
  }

  void forEach(Consumer<List<Row>> title) {
    BitSet counted = join();
    long[] sorted =
        counted.stream()
            .mapToLong(place -> (long) same.root(place) << PLACE_BITS | place)
            .sorted()
            .toArray();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < sorted.length; i++) {
      int place = (int) (sorted[i] & PLACE);
      Map.Entry<Integer, HoldingsPackage> start = starts.floorEntry(place);
      rows.add(
          new Row(
              start.getValue().id(), requireNonNull(start.getValue().row(place - start.getKey()))));
      if (i + 1 == sorted.length || sorted[i + 1] >> PLACE_BITS != sorted[i] >> PLACE_BITS) {
        title.accept(rows);
        rows = new ArrayList<>();
      }
    }
  }

  /** Returns the places of the rows that count. */
  private BitSet join() {
    BitSet counted = new BitSet();
    LongStream.Builder numbers = LongStream.builder();
    int place = 0;
    for (HoldingsPackage each : packages) {
      for (int i = 0; i < each.holdings().size(); i++, place++) {
        Holding row = each.row(i);
        if (row == null || row.depth() == Depth.PRINT || row.depth() == Depth.ABSTRACTS) {
          continue;
        }
        counted.set(place);
        for (long number : numbers(row)) {
          numbers.add(number << PLACE_BITS | place);
        }
        if (!row.isBook() || row.isbns().isEmpty()) {
          joinByTitle(row, place);
        }
      }
    }
    byTitle.clear();
    long[] sorted = numbers.build().sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] >> PLACE_BITS == sorted[i - 1] >> PLACE_BITS) {
        same.join((int) (sorted[i] & PLACE), (int) (sorted[i - 1] & PLACE));
      }
    }
    return counted;
  }

  /** A book's ISSN is its series'. ISBNs lose their common 97, and stay above all ISSNs. */
  private static long[] numbers(Holding row) {
    return row.isBook()
        ? row.isbns().stream()
            .mapToLong(isbn -> isbn.digits() % 20_000_000_000L + 1_000_000_000L)
            .toArray()
        : row.issns().stream().mapToLong(Issn::code).toArray();
  }

  /** Namesakes are one if either has no ISSN, or if one has the print and one the online ISSN. */
  private void joinByTitle(Holding row, int place) {
    String key = Titles.key(row.title());
    if (key.isEmpty()) {
      return;
    }
    if (row.isBook()) {
      key += " by " + Titles.key(row.get(Column.FIRST_AUTHOR));
    }
    int kinds =
        row.isBook() || row.issns().isEmpty()
            ? 0
            : row.issns().size() > 1 ? PRINT | ONLINE : row.onlineIssn() == null ? PRINT : ONLINE;
    Namesake first = byTitle.putIfAbsent(key, new Namesake(place, kinds));
    if (first == null || (first.kinds & kinds) != 0) {
      return;
    }
    same.join(first.place, place);
    byTitle.put(key, new Namesake(first.place, first.kinds | kinds));
  }
}
