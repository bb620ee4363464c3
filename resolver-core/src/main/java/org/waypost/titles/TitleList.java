package org.waypost.titles;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Issn;
import org.waypost.holdings.Column;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.policy.Requester;
import org.waypost.resolve.HoldingMatch;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.Resolver;
import org.waypost.text.Text;
import org.waypost.titles.index.TitleIndex;

/** The A-to-Z list: the journals of the index in filing order. It is sorted when first needed. */
public final class TitleList {
  private static final int MOST_SUGGESTIONS = 5;

  /** A title's coverage is stated from no more rows than this. */
  private static final int MOST_ROWS = 20_000;

  /**
   * A title goes by the name in the row that has the most ISSNs, and then in one that still runs.
   */
  private static final Comparator<Holding> BEST_NAME =
      Comparator.comparing((Holding row) -> row.title().isEmpty())
          .thenComparing(row -> -row.issns().size())
          .thenComparing(row -> !row.get(Column.DATE_LAST_ISSUE_ONLINE).isEmpty());

  /** One page of the titles that answer a query. */
  public record Found(int total, List<ListedJournal> journals) {}

  private record Sorted(List<TitleEntry> entries, SimilarTitles similar) {}

  private final List<HoldingsPackage> packages;
  private final TitleIndex index;
  private final Resolver resolver;

  /**
   * The rows that are journals with full text or in print, and that the library has not dropped.
   */
  private final BitSet listed = new BitSet();

  private volatile @Nullable Sorted sorted;

  /** The index was built from the files of these packages, in their order. */
  public TitleList(List<HoldingsPackage> packages, TitleIndex index, Resolver resolver) {
    this.packages = packages;
    this.index = index;
    this.resolver = resolver;
  }

  /** Sorts the list now, so that no reader has to wait for it. */
  public void prepare() {
    sorted();
  }

  /** Whether a call would be answered without sorting the list first. */
  public boolean isPrepared() {
    return sorted != null;
  }

  private Sorted sorted() {
    Sorted known = sorted;
    return known != null ? known : sort();
  }

  private synchronized Sorted sort() {
    if (sorted == null) {
      List<TitleEntry> entries = new ArrayList<>();
      index
          .titles()
          .filter(index::isSerial)
          .forEach(
              title -> {
                List<Holding> names = markAndName(title);
                if (!names.isEmpty() && Text.hasLetterOrDigit(names.get(0).title())) {
                  entries.add(TitleEntry.of(title, names));
                }
              });
      entries.sort(Comparator.comparing(TitleEntry::words));
      sorted = new Sorted(entries, new SimilarTitles(entries));
    }
    return sorted;
  }

  /** Marks the title's listed rows, and returns one for each of its names, the best name first. */
  private List<Holding> markAndName(int title) {
    Map<Integer, Holding> byName = new LinkedHashMap<>();
    index
        .rowsOf(title)
        .forEach(
            number -> {
              Holding row = corrected(number);
              if (row == null || row.depth() == Depth.ABSTRACTS) return;
              listed.set(number);
              byName.merge(
                  index.fingerprint(number),
                  row,
                  (first, next) -> BEST_NAME.compare(next, first) < 0 ? next : first);
            });
    return byName.values().stream().sorted(BEST_NAME).toList();
  }

  private @Nullable Holding corrected(int row) {
    return packages.get(index.fileOf(row)).corrections().apply(index.row(row));
  }

  /** The best matches first, and otherwise in filing order; only what this reader may have. */
  public Found find(TitleQuery query, Requester requester, long skip, int most) {
    List<TitleEntry> entries = sorted().entries;
    IntPredicate shown = shownTo(requester);
    boolean restricted = packages.stream().anyMatch(each -> !each.terms().isFor(requester));
    BitSet matched = new BitSet();
    for (HoldingMatch match : resolver.matches(query.asCitation())) {
      if (query.match() == TitleQuery.Match.WORDS || match.basis() == HoldingMatch.Basis.AS_CITED) {
        matched.set(match.title());
      }
    }
    // The resolver passes over the library's own journals, which are listed too.
    for (Issn issn : query.asCitation().issns()) {
      for (int row : index.rows(index.keyOf(issn), Integer.MAX_VALUE)) {
        matched.set(index.titleOf(row));
      }
    }
    List<List<TitleEntry>> ranks =
        Stream.<List<TitleEntry>>generate(ArrayList::new).limit(TitleQuery.NO_MATCH).toList();
    for (TitleEntry entry : entries) {
      int rank = query.rank(entry, matched.get(entry.title()));
      if (rank < TitleQuery.NO_MATCH
          && (!restricted || index.rowsOf(entry.title()).anyMatch(shown))) {
        ranks.get(rank).add(entry);
      }
    }
    List<ListedJournal> journals =
        ranks.stream()
            .flatMap(List::stream)
            .skip(skip)
            .limit(most)
            .map(entry -> journal(entry, shown, MOST_ROWS))
            .toList();
    return new Found(ranks.stream().mapToInt(List::size).sum(), journals);
  }

  /** The held journals whose names are nearest to one that was not found. */
  public List<ListedJournal> nearest(String name, Requester requester) {
    IntPredicate shown = shownTo(requester);
    return sorted().similar.nearest(name).stream()
        .filter(entry -> index.rowsOf(entry.title()).anyMatch(shown))
        .limit(MOST_SUGGESTIONS)
        .map(entry -> journal(entry, shown, MOST_ROWS / 100))
        .toList();
  }

  private IntPredicate shownTo(Requester requester) {
    return row -> listed.get(row) && packages.get(index.fileOf(row)).terms().isFor(requester);
  }

  private ListedJournal journal(TitleEntry entry, IntPredicate shown, int mostRows) {
    List<Holding> rows =
        index
            .rowsOf(entry.title())
            .filter(shown)
            .limit(mostRows)
            .mapToObj(row -> requireNonNull(corrected(row)))
            .sorted(BEST_NAME)
            .toList();
    return ListedJournal.of(entry.title(), rows, resolver.embargoDay());
  }
}
