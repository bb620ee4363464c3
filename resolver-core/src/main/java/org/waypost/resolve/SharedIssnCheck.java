package org.waypost.resolve;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.Column;

/** Lists give one ISSN to several journals, by mistake or because they form a series. */
final class SharedIssnCheck {
  private SharedIssnCheck() {}

  /**
   * The matches, with a doubt on each of another title if its package has the cited title for that
   * date. If it has not, the other title may well be the journal's former one.
   */
  static List<HoldingMatch> doubted(List<HoldingMatch> matches, Citation citation, LocalDate day) {
    String title = citation.get(Tag.TITLE);
    if (title == null || matches.size() < 2 || isOneTitle(matches)) return matches;
    Set<String> havingIt =
        matches.stream()
            .filter(
                match ->
                    Titles.areAlike(title, match.row().title())
                        && match.row().coverage().judge(citation, day).isOffered())
            .map(match -> match.in().id())
            .collect(Collectors.toSet());
    return matches.stream()
        .map(
            match ->
                havingIt.contains(match.in().id())
                        && !match.row().isBook()
                        && !Titles.areAlike(title, match.row().title())
                    ? match.doubted("doubt.other-title", match.row().title())
                    : match)
        .toList();
  }

  private static boolean isOneTitle(List<HoldingMatch> matches) {
    String first = matches.get(0).row().get(Column.PUBLICATION_TITLE);
    for (HoldingMatch match : matches) {
      if (!match.row().get(Column.PUBLICATION_TITLE).equals(first)) return false;
    }
    return true;
  }
}
