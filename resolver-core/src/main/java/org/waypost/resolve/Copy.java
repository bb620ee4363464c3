package org.waypost.resolve;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.Runs;
import org.waypost.target.ServiceType;

/** One title on one platform, from however many rows and packages. A reader gets one link to it. */
final class Copy {
  /** What makes rows one copy. The platform is a target's id or a host. */
  record Key(int title, String platform, ServiceType type) {}

  /**
   * What a row promises besides its years. A link states only the runs that keep its own promises.
   *
   * @param whole whether it has all articles, and not only selected ones
   * @param sure whether it is surely the cited title
   */
  record Quality(boolean free, boolean whole, boolean sure) {
    boolean keeps(Quality promised) {
      return (free || !promised.free) && (whole || !promised.whole) && (sure || !promised.sure);
    }
  }

  private record Run(Coverage coverage, Quality quality) {}

  private final List<Run> runs = new ArrayList<>(2);
  private final LocalDate today;
  private @Nullable Map<Quality, Runs> merged;

  Copy(LocalDate today) {
    this.today = today;
  }

  void add(Coverage coverage, Quality quality) {
    runs.add(new Run(coverage, quality));
    merged = null;
  }

  /** Takes in the runs of another title whose link has turned out to be the same. */
  void absorb(Copy other) {
    if (other.equals(this)) return;
    runs.addAll(other.runs);
    merged = null;
  }

  boolean hasSeveralRuns() {
    return runs.size() > 1;
  }

  /** The runs that a link of that quality may state. */
  Runs runs(Quality promised) {
    if (merged == null) merged = new HashMap<>();
    return merged.computeIfAbsent(
        promised,
        unused ->
            new Runs(
                runs.stream()
                    .filter(run -> run.quality.keeps(promised))
                    .map(Run::coverage)
                    .toList(),
                today));
  }
}
