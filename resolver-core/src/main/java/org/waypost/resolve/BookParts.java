package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.BookName;
import org.waypost.citation.Citation;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.text.Phrase;

/** Keeps another edition, another volume or a single chapter from passing for the cited book. */
final class BookParts {
  private BookParts() {}

  /** The matches with their doubts. Those with a title in {@code byIsbn} were found by an ISBN. */
  static List<HoldingMatch> judged(
      Citation citation, List<HoldingMatch> matches, Set<Integer> byIsbn) {
    if (matches.isEmpty()) return matches;
    BookName cited = BookName.of(requireNonNullElse(citation.get(Tag.TITLE), ""));
    String edition = citedEdition(citation, cited, matches, byIsbn);
    String part =
        cited.part().isEmpty()
            ? either(citation.get(Tag.VOLUME), either(citation.get(Tag.PART), ""))
            : cited.part();
    // Sources send the ISBNs of all parts of a set, and lists give the set's ISBN to each part.
    boolean set =
        matches.size() > 1
            && matches.stream()
                    .map(match -> partOf(match.row()))
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .count()
                > 1
            && matches.stream().map(HoldingMatch::title).distinct().count() > 1;
    List<HoldingMatch> judged = new ArrayList<>(matches.size());
    for (HoldingMatch match : matches) {
      boolean numbered = byIsbn.contains(match.title());
      judged.add(
          match.row().isBook()
              ? judgePart(
                  citation,
                  judgeEdition(citation, match, edition, numbered),
                  part,
                  numbered && !set,
                  set)
              : match);
    }
    return judged;
  }

  /**
   * An ISBN names an edition too. Without one, words such as "revised" must be found as they are.
   */
  private static String citedEdition(
      Citation citation, BookName cited, List<HoldingMatch> matches, Set<Integer> byIsbn) {
    String written = requireNonNullElse(citation.get(Tag.EDITION), "");
    String edition = either(written, cited.edition());
    if (!edition.isEmpty()) return edition;
    if (byIsbn.isEmpty()) return Titles.key(written);
    if (matches.size() == 1) return "";
    List<String> editions =
        matches.stream()
            .map(HoldingMatch::row)
            .filter(row -> !Collections.disjoint(row.isbns(), citation.isbns()))
            .map(BookParts::editionOf)
            .distinct()
            .toList();
    return editions.size() == 1 ? editions.get(0) : "";
  }

  private static String editionOf(Holding row) {
    String written = row.get(Column.MONOGRAPH_EDITION);
    String edition = either(written, BookName.of(row.title()).edition());
    return edition.isEmpty() ? Titles.key(written) : edition;
  }

  private static HoldingMatch judgeEdition(
      Citation citation, HoldingMatch match, String cited, boolean byIsbn) {
    if (cited.isEmpty()) return match;
    Holding row = match.row();
    String held = editionOf(row);
    if (!held.isEmpty()) {
      return held.equals(cited) ? match : match.doubted("doubt.other-edition", held);
    }
    return byIsbn || BookTitleCheck.hasCitedYear(citation, row)
        ? match
        : match.doubted("doubt.unknown-edition");
  }

  private static HoldingMatch judgePart(
      Citation citation, HoldingMatch match, String cited, boolean ownIsbn, boolean set) {
    Holding row = match.row();
    if (isChapter(citation, row)) return match.doubted("doubt.part");
    if (cited.isEmpty() && ownIsbn) return match;
    String inTitle = BookName.of(row.title()).part();
    String volume = BookName.number(row.get(Column.MONOGRAPH_VOLUME));
    if (cited.isEmpty()) return set || !inTitle.isEmpty() ? match.doubted("doubt.part") : match;
    if (cited.equals(inTitle) || cited.equals(volume)) return match;
    // In a series, the volume is the book's number there, and a citation may give another number.
    boolean inSeries =
        !row.get(Column.PARENT_PUBLICATION_TITLE_ID).isEmpty()
            || !citation.issns().isEmpty()
            || citation.has(Tag.SERIES);
    if (inTitle.isEmpty() && volume.isEmpty()) {
      return ownIsbn || inSeries ? match : match.doubted("doubt.unknown-part");
    }
    return ownIsbn && inSeries ? match : match.doubted("doubt.other-part");
  }

  /** Whether the list calls the row a chapter, or names the cited book as its parent. */
  static boolean isChapter(Citation citation, Holding row) {
    String parent = row.get(Column.PARENT_PUBLICATION_TITLE_ID);
    return row.isChapter()
        || (!parent.isEmpty()
            && !parent.equals(row.get(Column.TITLE_ID))
            && row.get(Column.MONOGRAPH_VOLUME).isEmpty()
            && !Collections.disjoint(StandardNumbers.in(parent).isbns(), citation.isbns()));
  }

  private static String partOf(Holding row) {
    String inTitle = BookName.of(row.title()).part();
    return inTitle.isEmpty() ? BookName.number(row.get(Column.MONOGRAPH_VOLUME)) : inTitle;
  }

  private static String either(@Nullable String text, String otherwise) {
    String number = text == null ? "" : BookName.number(text);
    return number.isEmpty() ? otherwise : number;
  }

  /** The row's title with its volume and edition, which tells it from the other parts. */
  static Phrase name(Holding row) {
    BookName inTitle = BookName.of(row.title());
    Phrase name = Phrase.of("verbatim", row.title());
    String volume =
        row.isBook() && inTitle.part().isEmpty() ? row.get(Column.MONOGRAPH_VOLUME) : "";
    if (!volume.isEmpty()) name = Phrase.of("listed.volume", name, either(volume, volume));
    String edition =
        row.isBook() && inTitle.edition().isEmpty() ? row.get(Column.MONOGRAPH_EDITION) : "";
    return edition.isEmpty() ? name : Phrase.of("listed.edition", name, either(edition, edition));
  }
}
