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
    List<Phrase> described = new ArrayList<>();
    for (YearRange run : merge(runs)) described.add(run.describe());
    return listed(described);
  }

  /** The runs as a list with "and" before the last, or null if there are none. */
  static @Nullable Phrase listed(List<Phrase> runs) {
    Phrase all = null;
    for (int i = 0; i < runs.size(); i++) {
      all =
          all == null
              ? runs.get(i)
              : Phrase.of(i == runs.size() - 1 ? "list.last" : "list.next", all, runs.get(i));
    }
    return all;
  }

  private Phrase describe() {
    if (from == to) return Phrase.of("bound.date", from);
    return to == ONGOING ? Phrase.of("years.onward", from) : Phrase.of("years.range", from, to);
  }
}
