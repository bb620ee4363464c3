package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.holdings.CoverageVerdict;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;

/** Follows a journal to its former or later titles, when the citation lies outside its own run. */
final class TitleHistory {
  /** No journal has had more names; a file that says so has made its rows all one family. */
  private static final int MOST_TITLES = 50;

  private TitleHistory() {}

  /** The rows, in the same package, of the titles that the journal had at the cited date. */
  static List<HoldingMatch> follow(
      HoldingMatch from, boolean backwards, Citation citation, LocalDate today) {
    Holdings.Search search = from.in().holdings().search();
    List<HoldingMatch> found = new ArrayList<>();
    Deque<Holding> pending = new ArrayDeque<>(List.of(from.row()));
    for (int steps = 0; !pending.isEmpty() && steps < MOST_TITLES; steps++) {
      Holding current = pending.remove();
      for (Holding relative : backwards ? search.before(current) : search.after(current)) {
        Holding row = requireNonNullElse(from.in().corrections().apply(relative), relative);
        CoverageVerdict.Kind kind = row.coverage().judge(citation, today).kind();
        if (kind
            == (backwards
                ? CoverageVerdict.Kind.BEFORE_COVERAGE
                : CoverageVerdict.Kind.AFTER_COVERAGE)) {
          pending.add(relative);
        } else if (kind != CoverageVerdict.Kind.BEFORE_COVERAGE
            && kind != CoverageVerdict.Kind.AFTER_COVERAGE) {
          found.add(
              new HoldingMatch(from.in(), relative, from.doubt(), HoldingMatch.Basis.RENAMED));
        }
      }
    }
    return found;
  }
}
