package org.waypost.titles;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.policy.Requester;
import org.waypost.resolve.HoldingsPackage;

/** The journals of one version of the knowledge base. It is gathered when first needed. */
public final class TitleList {
  /** One page of the titles that answer a query. */
  public record Found(int total, List<ListedJournal> journals) {}

  private final List<HoldingsPackage> packages;
  private final Supplier<LocalDate> today;
  private @Nullable List<TitleEntry> entries;

  public TitleList(List<HoldingsPackage> packages, Supplier<LocalDate> today) {
    this.packages = packages;
    this.today = today;
  }

  /** Gathers the list now, so that no reader waits for it, unless memory is too short for that. */
  public void prepare() {
    long rows = packages.stream().mapToLong(each -> each.holdings().serials().count()).sum();
    if (rows * 700 < Runtime.getRuntime().maxMemory()) entries();
  }

  private synchronized List<TitleEntry> entries() {
    if (entries == null) entries = TitleGrouping.of(packages);
    return entries;
  }

  /** The best matches first, and otherwise in filing order; only what is for this visitor. */
  public Found find(TitleQuery query, Requester requester, long skip, int most) {
    BitSet hidden = new BitSet();
    for (int i = 0; i < packages.size(); i++) {
      hidden.set(i, !packages.get(i).terms().isFor(requester));
    }
    Predicate<TitleEntry.Row> shown = row -> !hidden.get(row.inPackage());
    List<List<TitleEntry>> ranks =
        Stream.<List<TitleEntry>>generate(ArrayList::new).limit(TitleQuery.NO_MATCH).toList();
    for (TitleEntry entry : entries()) {
      int rank = query.rank(entry);
      if (rank < TitleQuery.NO_MATCH
          && (hidden.isEmpty() || entry.rows().stream().anyMatch(shown))) {
        ranks.get(rank).add(entry);
      }
    }
    List<ListedJournal> journals =
        ranks.stream()
            .flatMap(List::stream)
            .skip(skip)
            .limit(most)
            .map(entry -> entry.rows().stream().filter(shown).map(row -> row.in(packages)).toList())
            .map(rows -> ListedJournal.of(rows, today.get()))
            .toList();
    return new Found(ranks.stream().mapToInt(List::size).sum(), journals);
  }
}
