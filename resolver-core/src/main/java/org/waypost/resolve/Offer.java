package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Version;
import org.waypost.holdings.YearRange;

/**
 * A link before ranking.
 *
 * @param address the link without the proxy, by which duplicates are known
 * @param onItem whether it lands on the very thing that was asked for
 * @param held what the holdings say of it; null for a link that needs none
 */
record Offer(Service service, int priority, String address, boolean onItem, @Nullable Held held) {
  private static final Comparator<@Nullable Version> BY_VERSION =
      Comparator.comparing(version -> requireNonNullElse(version, Version.ACCEPTED));

  /**
   * The copy that a link leads to.
   *
   * @param reach how far the copy reaches, if the request has no date to choose by
   * @param ownReach the same for the link's own row, which decides between rows of one copy
   * @param mayLack whether it is an aggregator's, and the article is too new to be there
   * @param outside whether the row lacks the cited date, and is offered since any date was asked
   *     for
   */
  record Held(
      Copy copy,
      Copy.Quality quality,
      Reach reach,
      Reach ownReach,
      boolean mayLack,
      boolean outside) {}

  /** The last year of some runs, and how many years they have. More of either is better. */
  record Reach(int lastYear, int years) {
    /** For a dated request, every copy that covers it is as good as another. */
    static final Reach ENOUGH = new Reach(YearRange.ONGOING, YearRange.ONGOING);

    static Reach of(List<YearRange> runs, int thisYear) {
      int last = 0;
      int years = 0;
      for (YearRange run : runs) {
        last = Math.max(last, run.to());
        years += Math.min(run.to(), thisYear) - run.from() + 1;
      }
      return new Reach(last, years);
    }

    int bestFirst(Reach other) {
      return lastYear != other.lastYear
          ? Integer.compare(other.lastYear, lastYear)
          : Integer.compare(other.years, years);
    }
  }

  Offer(Service service, int priority, String address, boolean onItem) {
    this(service, priority, address, onItem, null);
  }

  Reach reach() {
    return held == null ? Reach.ENOUGH : held.reach;
  }

  private Reach ownReach() {
    return held == null ? Reach.ENOUGH : held.ownReach;
  }

  private boolean mayLack() {
    return held != null && held.mayLack;
  }

  /** Full text comes first. The order of the other tests is documented in docs/matching.md. */
  static int bestFirst(Offer a, Offer b) {
    Service x = a.service;
    Service y = b.service;
    int order =
        x.type().claimsFulltext() && y.type().claimsFulltext() ? 0 : x.type().compareTo(y.type());
    if (order == 0) order = Boolean.compare(x.outage() != null, y.outage() != null);
    if (order == 0) order = Boolean.compare(y.certain(), x.certain());
    if (order == 0) order = x.type().compareTo(y.type());
    if (order == 0) order = Integer.compare(b.priority, a.priority);
    if (order == 0) order = Integer.compare(b.reach().lastYear, a.reach().lastYear);
    if (order == 0) order = Boolean.compare(a.mayLack(), b.mayLack());
    if (order == 0) order = a.reach().bestFirst(b.reach());
    if (order == 0) order = BY_VERSION.compare(x.version(), y.version());
    if (order == 0) order = x.level().compareTo(y.level());
    if (order == 0) order = Boolean.compare(y.free(), x.free());
    return order != 0 ? order : a.ownReach().bestFirst(b.ownReach());
  }
}
