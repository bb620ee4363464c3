package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waypost.citation.Citation;
import org.waypost.citation.Issn;
import org.waypost.holdings.Column;
import org.waypost.holdings.CoverageVerdict;
import org.waypost.holdings.Holding;
import org.waypost.holdings.KeyKind;

/** Follows a journal to its former or later titles, when the citation lies outside its own run. */
record TitleHistory(IndexSearch search, Citation citation, LocalDate today) {
  /** No journal has had more names. A file that says so has made all its rows one family. */
  private static final int MOST_TITLES = 50;

  /** The rows, in the same package, of the titles that the journal had at the cited date. */
  List<HoldingMatch> follow(HoldingMatch from, boolean backwards) {
    List<HoldingMatch> found = new ArrayList<>();
    Set<Integer> seenLines = new HashSet<>();
    Deque<HoldingMatch> pending = new ArrayDeque<>(List.of(from));
    for (int steps = 0; !pending.isEmpty() && steps < MOST_TITLES; steps++) {
      HoldingMatch current = pending.remove();
      for (HoldingMatch relative : backwards ? before(current) : after(current)) {
        if (!relative.in().equals(from.in()) || !seenLines.add(relative.row().line())) continue;
        Holding row =
            requireNonNullElse(from.in().corrections().apply(relative.row()), relative.row());
        CoverageVerdict.Kind kind = row.coverage().judge(citation, today).kind();
        if (kind
            == (backwards
                ? CoverageVerdict.Kind.BEFORE_COVERAGE
                : CoverageVerdict.Kind.AFTER_COVERAGE)) {
          pending.add(relative);
        } else if (kind != CoverageVerdict.Kind.BEFORE_COVERAGE
            && kind != CoverageVerdict.Kind.AFTER_COVERAGE) {
          found.add(
              new HoldingMatch(
                  from.in(),
                  relative.row(),
                  relative.title(),
                  from.doubt(),
                  HoldingMatch.Basis.RENAMED));
        }
      }
    }
    return found;
  }

  private List<HoldingMatch> before(HoldingMatch later) {
    List<HoldingMatch> found = new ArrayList<>();
    for (String id : later.row().precedingIds()) {
      search.rows(KeyKind.TITLE_ID.key(later.in().holdings().file(), id)).stream()
          .filter(match -> match.row().get(Column.TITLE_ID).equals(id))
          .forEach(found::add);
      // Some providers name the former title by its ISSN.
      Issn issn = id.contains("-") ? Issn.parse(id) : null;
      if (issn != null) found.addAll(search.rows(search.index().keyOf(issn)));
    }
    return found;
  }

  private List<HoldingMatch> after(HoldingMatch former) {
    List<String> ids = new ArrayList<>(List.of(former.row().get(Column.TITLE_ID)));
    for (Issn issn : former.row().issns()) ids.add(issn.toString());
    List<HoldingMatch> found = new ArrayList<>();
    for (String id : ids) {
      for (HoldingMatch match :
          search.rows(KeyKind.PRECEDING_ID.key(former.in().holdings().file(), id))) {
        if (match.row().precedingIds().contains(id)) found.add(match);
      }
    }
    return found;
  }
}
