package org.waypost.holdings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;

/** A run of years, both ends included. */
public record YearRange(int from, int to) {
  public static final int ONGOING = 9999;

  /** The same years in as few runs as possible, in order. */
  public static List<YearRange> merge(List<YearRange> runs) {
    List<YearRange> sorted = new ArrayList<>(runs);
    sorted.sort(Comparator.comparingInt(YearRange::from));
    List<YearRange> merged = new ArrayList<>();
    for (YearRange run : sorted) {
      int end = merged.size() - 1;
      if (end < 0 || run.from > merged.get(end).to + 1) {
        merged.add(run);
      } else {
        merged.set(end, new YearRange(merged.get(end).from, Math.max(run.to, merged.get(end).to)));
      }
    }
    return merged;
  }

  /** For example: 1950-2005 and 2010 onward. Null if there are no runs. */
  public static @Nullable Phrase summary(List<YearRange> runs) {
    List<YearRange> merged = merge(runs);
    Phrase all = null;
    for (int i = 0; i < merged.size(); i++) {
      Phrase run = merged.get(i).describe();
      all =
          all == null
              ? run
              : Phrase.of(i == merged.size() - 1 ? "list.last" : "list.next", all, run);
    }
    return all;
  }

  private Phrase describe() {
    if (from == to) return Phrase.of("bound.date", from);
    return to == ONGOING ? Phrase.of("years.onward", from) : Phrase.of("years.range", from, to);
  }
}
