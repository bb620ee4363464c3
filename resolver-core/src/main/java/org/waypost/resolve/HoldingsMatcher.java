package org.waypost.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.holdings.Column;
import org.waypost.holdings.KeyKind;

/** Finds the rows for one citation. Its genre decides whether among journals, books or both. */
final class HoldingsMatcher {
  private HoldingsMatcher() {}

  static List<HoldingMatch> find(Citation citation, IndexSearch search) {
    Genre genre = citation.genre();
    if (genre == Genre.PATENT) return List.of();
    boolean hasIssn = !citation.issns().isEmpty();
    boolean hasIsbn = !citation.isbns().isEmpty();
    String objectId = citation.get(Tag.OBJECT_ID);
    // The id may be another library's, so it counts only if there is no standard number.
    List<HoldingMatch> byId =
        objectId == null || hasIssn || hasIsbn ? List.of() : byObjectId(objectId, search);
    boolean serial = genre == Genre.ARTICLE || genre == Genre.JOURNAL || genre == Genre.PREPRINT;
    boolean book =
        genre == Genre.BOOK
            || genre == Genre.BOOKITEM
            || genre == Genre.DISSERTATION
            || genre == Genre.REPORT;

    List<HoldingMatch> matches = new ArrayList<>(byId);
    if (hasIsbn || !serial) {
      addNew(matches, new BookMatcher(citation, search).find(!serial && (book || !hasIssn)));
    }
    // A dissertation's ISSN is that of the journal that abstracts it.
    if (genre != Genre.DISSERTATION) {
      JournalMatcher.Names names =
          book || (!serial && hasIsbn && !hasIssn)
              ? JournalMatcher.Names.NONE
              : !matches.isEmpty()
                  ? JournalMatcher.Names.WHOLE
                  : serial ? JournalMatcher.Names.ABBREVIATED : JournalMatcher.Names.SHORTENED;
      addNew(matches, new JournalMatcher(citation, search).find(names));
    }
    return matches;
  }

  private static List<HoldingMatch> byObjectId(String id, IndexSearch search) {
    return search.rows(KeyKind.OBJECT_ID.key(id)).stream()
        .filter(match -> match.row().get(Column.OBJECT_ID).equals(id))
        .map(HoldingMatch::title)
        .distinct()
        .flatMap(title -> search.rowsOf(title).stream())
        .toList();
  }

  private static void addNew(List<HoldingMatch> matches, List<HoldingMatch> more) {
    Set<Integer> known =
        matches.isEmpty()
            ? Set.of()
            : matches.stream().map(HoldingMatch::title).collect(Collectors.toSet());
    for (HoldingMatch match : more) {
      if (!known.contains(match.title())) matches.add(match);
    }
  }
}
