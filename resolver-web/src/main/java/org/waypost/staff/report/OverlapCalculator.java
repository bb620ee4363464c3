package org.waypost.staff.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.holdings.YearRange;
import org.waypost.policy.Audience;
import org.waypost.resolve.HoldingsPackage;

/** Works out the {@link OverlapReport}, a title at a time. */
final class OverlapCalculator {
  private static final int MOST_LISTED = 200_000;
  private static final int FIRST_YEAR = 1600;

  /** What one package has of a title. A row that states no years can be shown to cover none. */
  private static final class Held {
    final BitSet years = new BitSet();
    boolean unstated;

    boolean isWithin(BitSet others) {
      return !unstated && without(years, others).isEmpty();
    }
  }

  private record Two(String id, String other) {}

  private final KnowledgeBase base;
  private final LocalDate today;
  private final Set<String> toList;
  private final Map<String, OverlapReport.Share> shares = new TreeMap<>();
  private final Map<Two, OverlapReport.Pair> pairs = new HashMap<>();
  private final Map<String, List<Audience>> audiences = new HashMap<>();
  private final List<OverlapReport.Listed> listed = new ArrayList<>();

  OverlapCalculator(KnowledgeBase base, Set<String> toList) {
    this.base = base;
    this.today = base.resolver().embargoDay();
    this.toList = toList;
  }

  OverlapReport report() {
    List<HoldingsPackage> packages = base.packages();
    packages.forEach(
        each -> shares.put(each.id(), new OverlapReport.Share(each.id(), 0, 0, 0, 0, 0)));
    packages.forEach(each -> audiences.put(each.id(), each.terms().audiences()));
    base.index()
        .titles()
        .forEach(
            title ->
                title(
                    base.rowsOf(title)
                        .filter(
                            row ->
                                row.holding().depth() != Depth.PRINT
                                    && row.holding().depth() != Depth.ABSTRACTS)
                        .toList()));
    listed.sort(
        comparing(OverlapReport.Listed::id)
            .thenComparing(each -> !each.alsoIn().isEmpty())
            .thenComparing(OverlapReport.Listed::title));
    return new OverlapReport(
        List.copyOf(shares.values()),
        pairs.values().stream()
            .sorted(
                comparingLong(OverlapReport.Pair::sharedTitles)
                    .reversed()
                    .thenComparing(OverlapReport.Pair::id)
                    .thenComparing(OverlapReport.Pair::other))
            .toList(),
        listed);
  }

  private void title(List<KnowledgeBase.PackageRow> rows) {
    Map<String, Held> byPackage = new TreeMap<>();
    for (KnowledgeBase.PackageRow row : rows) {
      add(row.holding(), byPackage.computeIfAbsent(row.in().id(), unused -> new Held()));
    }
    byPackage.forEach(
        (id, held) -> {
          BitSet elsewhere = new BitSet();
          List<String> others =
              byPackage.keySet().stream().filter(other -> standsIn(other, id)).toList();
          others.forEach(
              other -> {
                Held theirs = requireNonNull(byPackage.get(other));
                elsewhere.or(theirs.years);
                int shared =
                    held.years.cardinality() - without(held.years, theirs.years).cardinality();
                pairs.merge(
                    new Two(id, other),
                    new OverlapReport.Pair(
                        id, other, 1, held.isWithin(theirs.years) ? 1 : 0, shared),
                    OverlapReport.Pair::plus);
              });
          boolean alone = others.isEmpty();
          BitSet unique = without(held.years, elsewhere);
          shares.merge(
              id,
              new OverlapReport.Share(
                  id,
                  1,
                  alone ? 1 : 0,
                  !alone && held.isWithin(elsewhere) ? 1 : 0,
                  held.years.cardinality(),
                  unique.cardinality()),
              OverlapReport.Share::plus);
          if (toList.contains(id) && listed.size() < MOST_LISTED) {
            Holding row =
                rows.stream()
                    .filter(each -> each.in().id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .holding();
            listed.add(
                new OverlapReport.Listed(
                    id,
                    row.title(),
                    (row.isBook() ? row.isbns() : row.issns())
                        .stream().map(Object::toString).toList(),
                    runs(held.years),
                    runs(unique),
                    others));
          }
        });
  }

  /** Whether it is another package, and one that all readers of this one get. */
  private boolean standsIn(String other, String id) {
    List<Audience> theirs = audiences.getOrDefault(other, List.of());
    List<Audience> ours = audiences.getOrDefault(id, List.of());
    return !other.equals(id) && (theirs.isEmpty() || (!ours.isEmpty() && theirs.containsAll(ours)));
  }

  private void add(Holding row, Held held) {
    if (row.isBook()) {
      return;
    }
    YearRange years = row.depth() == Depth.SELECTED_ARTICLES ? null : row.coverage().years(today);
    if (years == null) {
      held.unstated = true;
      return;
    }
    int from = Math.max(years.from(), FIRST_YEAR);
    int to = Math.min(years.to(), today.getYear());
    if (from <= to) {
      held.years.set(from - FIRST_YEAR, to + 1 - FIRST_YEAR);
    }
  }

  private static BitSet without(BitSet years, BitSet others) {
    BitSet rest = (BitSet) years.clone();
    rest.andNot(others);
    return rest;
  }

  private static List<String> runs(BitSet years) {
    List<String> runs = new ArrayList<>();
    for (int from = years.nextSetBit(0);
        from >= 0;
        from = years.nextSetBit(years.nextClearBit(from))) {
      int to = years.nextClearBit(from) - 1;
      runs.add((FIRST_YEAR + from) + (to == from ? "" : "-" + (FIRST_YEAR + to)));
    }
    return runs;
  }
}
