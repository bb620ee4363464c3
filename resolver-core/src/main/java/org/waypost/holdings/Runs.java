package org.waypost.holdings;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;

/** The runs of a journal that several rows hold, taken together. */
public final class Runs {
  /** A statement with more runs than this is cut short, since nobody would read it. */
  private static final int MOST_STATED = 12;

  /** One run's last issue and the next one's first may be this far apart without a gap. */
  private static final Period BETWEEN_ISSUES = Period.ofMonths(6);

  private record Dated(Coverage coverage, YearRange years) {}

  private final List<Dated> dated = new ArrayList<>();
  private final List<Coverage> undated = new ArrayList<>();
  private final LocalDate today;

  /** Keeps the runs in order, without those that lie within another or have nothing at present. */
  public Runs(List<Coverage> all, LocalDate today) {
    this.today = today;
    List<Dated> sorted = new ArrayList<>();
    Set<Phrase> stated = new HashSet<>();
    for (Coverage coverage : all) {
      YearRange years = coverage.years(today);
      if (years != null) {
        sorted.add(new Dated(coverage, years));
      } else if (isStated(coverage.describe(today)) && stated.add(coverage.describe(today))) {
        undated.add(coverage);
      }
    }
    sorted.sort(
        Comparator.comparingInt((Dated run) -> run.years.from())
            .thenComparing(run -> run.coverage.lastDay(today), Comparator.reverseOrder()));
    for (Dated run : sorted) {
      if (dated.isEmpty()
          || run.coverage
              .lastDay(today)
              .isAfter(dated.get(dated.size() - 1).coverage.lastDay(today))) {
        dated.add(run);
      }
    }
  }

  private static boolean isStated(@Nullable Phrase run) {
    return run != null && !run.equals(Phrase.of("coverage.none"));
  }

  /** The runs in order. Those that meet are one. */
  public List<Coverage> each() {
    List<Coverage> joined = new ArrayList<>(undated);
    for (int i = 0; i < dated.size(); i++) {
      Dated run = dated.get(i);
      boolean meets =
          i > 0
              && !run.coverage
                  .firstDay(today)
                  .minus(BETWEEN_ISSUES)
                  .isAfter(dated.get(i - 1).coverage.lastDay(today));
      joined.add(meets ? joined.remove(joined.size() - 1).through(run.coverage) : run.coverage);
    }
    return joined;
  }

  /** For example: 1933 to 1960 and 1998 to present. */
  public @Nullable Phrase describe() {
    List<Coverage> joined = each();
    List<Phrase> stated =
        joined.stream().flatMap(run -> Stream.ofNullable(run.describe(today))).toList();
    if (stated.size() > MOST_STATED) {
      return Phrase.of(
          "coverage.more",
          requireNonNull(
              YearRange.listed(stated.subList(stated.size() - MOST_STATED, stated.size()))),
          stated.size() - MOST_STATED);
    }
    // After "except the latest year", an "and" would seem to except the next run too.
    boolean excepts =
        joined.stream()
            .limit(Math.max(0, joined.size() - 1))
            .anyMatch(run -> run.embargo().withheld() != null);
    return excepts
        ? stated.stream().reduce((all, next) -> Phrase.of("list.apart", all, next)).orElse(null)
        : YearRange.listed(stated);
  }

  public List<YearRange> years() {
    return YearRange.merge(dated.stream().map(Dated::years).toList());
  }
}
