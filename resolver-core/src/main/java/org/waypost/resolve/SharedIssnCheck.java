package org.waypost.resolve;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;

/** Lists give one ISSN to several journals, by mistake or because they form a series. */
final class SharedIssnCheck {
  private SharedIssnCheck() {}

  /**
   * The matches, with a doubt on each title that its package has beside another for the cited date,
   * unless it has the cited name. A title that stands alone may well be the journal's former one.
   */
  static List<HoldingMatch> doubted(List<HoldingMatch> matches, Citation citation, LocalDate day) {
    if (isOneTitle(matches)) return matches;
    String name = citation.get(Tag.TITLE);
    Map<String, Set<Integer>> covering = new HashMap<>();
    Set<Integer> named = new HashSet<>();
    for (HoldingMatch match : matches) {
      if (match.row().isBook()) continue;
      if (name != null && Titles.areAlike(name, match.row().title())) named.add(match.title());
      if (match.row().coverage().judge(citation, day).isOffered()) {
        covering.computeIfAbsent(match.in().id(), unused -> new HashSet<>()).add(match.title());
      }
    }
    // Without a date, a journal's former titles all seem to cover the citation.
    boolean dated = citation.date() != null;
    Set<String> disputed = new HashSet<>();
    covering.forEach(
        (id, titles) -> {
          if (!Collections.disjoint(titles, named)
              || (dated && named.isEmpty() && titles.size() > 1)) {
            disputed.add(id);
          }
        });
    return matches.stream()
        .map(
            match ->
                disputed.contains(match.in().id())
                        && !match.row().isBook()
                        && !named.contains(match.title())
                    ? match.doubted("doubt.other-title", match.row().title())
                    : match)
        .toList();
  }

  static boolean isOneTitle(List<HoldingMatch> matches) {
    for (HoldingMatch match : matches) {
      if (match.title() != matches.get(0).title()) return false;
    }
    return true;
  }
}
