package org.waypost.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;
import org.waypost.text.Text;

/** Finds the rows for one citation: by identifier, then by title, but never another work's. */
final class HoldingsMatcher {
  private final Citation citation;
  private final List<HoldingsPackage> packages;
  private final List<Holdings.Search> searches;
  private final List<HoldingMatch> matches = new ArrayList<>();

  private HoldingsMatcher(Citation citation, List<HoldingsPackage> packages) {
    this.citation = citation;
    this.packages = packages;
    this.searches = new ArrayList<>(packages.size());
    for (HoldingsPackage each : packages) searches.add(each.holdings().search());
  }

  static List<HoldingMatch> find(Citation citation, List<HoldingsPackage> packages) {
    return new HoldingsMatcher(citation, packages).find();
  }

  private List<HoldingMatch> find() {
    Genre genre = citation.genre();
    if (genre == Genre.PATENT) return List.of();
    String objectId = citation.get(Tag.OBJECT_ID);
    // It may be another library's, so it counts only where no standard number does.
    if (objectId != null && citation.issns().isEmpty() && citation.isbns().isEmpty()) {
      matches.addAll(everywhere(search -> search.byObjectId(objectId)));
    }
    for (Isbn isbn : citation.isbns()) matches.addAll(everywhere(search -> search.byIsbn(isbn)));
    // A dissertation's ISSN is that of the journal that abstracts it.
    if (genre != Genre.DISSERTATION) byIssn();
    String title = citation.get(Tag.TITLE);
    if (title == null) return matches;
    // A review in a journal often comes with the ISBN of the book that it is about.
    if (genre == Genre.ARTICLE && !citation.issns().isEmpty() && citation.has(Tag.ISSUE)) {
      matches.removeIf(
          match -> match.row().isBook() && !Titles.areAlike(title, match.row().title()));
    }
    boolean serial = genre == Genre.ARTICLE || genre == Genre.JOURNAL || genre == Genre.PREPRINT;
    boolean book =
        genre == Genre.BOOK
            || genre == Genre.BOOKITEM
            || genre == Genre.DISSERTATION
            || genre == Genre.REPORT;
    if (!book && (serial || citation.isbns().isEmpty() || !citation.issns().isEmpty())) {
      bySerialTitle(title, serial);
    }
    if (!serial && (book || citation.issns().isEmpty())) {
      String key = Titles.mainKey(title);
      matches.addAll(
          BookMatcher.same(citation, title, everywhere(search -> search.booksByMainTitle(key))));
    }
    return matches;
  }

  private void byIssn() {
    for (Issn issn : citation.issns()) {
      matches.addAll(everywhere(search -> search.byIssn(issn, row -> true)));
    }
    // One list may know only the online ISSN that another pairs with the cited print one. Lists
    // also share ISSNs by mistake, so the titles have to agree.
    Set<Issn> tried = new HashSet<>(citation.issns());
    for (HoldingMatch match : List.copyOf(matches)) {
      for (Issn issn : match.row().issns()) {
        if (match.row().isBook() || !tried.add(issn)) continue;
        matches.addAll(
            everywhere(
                search ->
                    search.byIssn(
                        issn,
                        row -> Titles.key(row.title()).equals(Titles.key(match.row().title())))));
      }
    }
  }

  private void bySerialTitle(String title, boolean surelySerial) {
    List<HoldingMatch> found = new ArrayList<>();
    boolean soundIssn = false;
    for (Issn issn : citation.issns()) soundIssn |= issn.hasValidCheckDigit();
    for (String key : Titles.keys(title)) {
      // A row with another ISSN is another journal, unless the cited one is mistyped.
      if (!soundIssn) found.addAll(everywhere(search -> search.serialsByTitle(key, true)));
      found.addAll(everywhere(search -> search.serialsByTitle(key, false)));
    }
    found.removeIf(match -> Titles.differInArticle(title, match.row().title()));
    if (!citation.issns().isEmpty()) {
      for (HoldingMatch match : found) {
        if (match.row().issns().isEmpty()) {
          matches.add(Titles.isShort(title) ? match.doubted("doubt.no-issn") : match);
        } else if (isMistyped(match.row())) {
          matches.add(match.doubted("doubt.mistyped-issn"));
        }
      }
    } else if (!found.isEmpty()) {
      boolean several = journalsAmong(found) > 1;
      for (HoldingMatch match : found)
        matches.add(several ? match.doubted("doubt.shared-title") : match);
    } else if (matches.isEmpty() && title.endsWith(")") && title.indexOf('(') > 0) {
      // A catalogue's qualifier, as in "Lancet (London, England)", may be what sets it apart.
      String bare = Titles.key(Text.before(title, '('));
      for (HoldingMatch match : everywhere(search -> search.serialsByTitle(bare, true))) {
        matches.add(match.doubted("doubt.qualifier", match.row().title()));
      }
    } else if (matches.isEmpty() && surelySerial) {
      byAbbreviation(new Abbreviation(title));
    }
  }

  private void byAbbreviation(Abbreviation abbreviation) {
    List<HoldingMatch> found = everywhere(search -> search.byAbbreviation(abbreviation));
    if (found.stream().map(match -> Titles.key(match.row().title())).distinct().count() != 1
        || journalsAmong(found) > 1) {
      return;
    }
    for (HoldingMatch match : found) {
      HoldingMatch guess =
          new HoldingMatch(match.in(), match.row(), null, HoldingMatch.Basis.ABBREVIATED);
      matches.add(
          abbreviation.isTelling()
              ? guess
              : guess.doubted("doubt.abbreviation", match.row().title()));
    }
  }

  /** Whether a cited ISSN is a slip of the finger away from the row's. */
  private boolean isMistyped(Holding row) {

    return citation.issns().stream()
        .map(Issn::toString)
        .anyMatch(
            cited ->
                row.issns().stream()
                    .map(Issn::toString)
                    .anyMatch(
                        held ->
                            IntStream.range(0, held.length())
                                    .filter(i -> held.charAt(i) != cited.charAt(i))
                                    .count()
                                <= 2));
  }

  /** How many journals the rows are, taking those that share an ISSN as one. */
  private static int journalsAmong(List<HoldingMatch> found) {
    List<Set<Issn>> journals = new ArrayList<>();
    for (HoldingMatch match : found) {
      Set<Issn> issns = new HashSet<>(match.row().issns());
      if (issns.isEmpty()) continue;
      for (Iterator<Set<Issn>> others = journals.iterator(); others.hasNext(); ) {
        Set<Issn> other = others.next();
        if (Collections.disjoint(other, issns)) continue;
        issns.addAll(other);
        others.remove();
      }
      journals.add(issns);
      if (journals.size() > 100) break;
    }
    return journals.size();
  }

  private List<HoldingMatch> everywhere(Function<Holdings.Search, List<Holding>> find) {
    List<HoldingMatch> found = new ArrayList<>();
    for (int i = 0; i < packages.size(); i++) {
      List<Holding> rows = find.apply(searches.get(i));
      for (int n = 0; n < rows.size(); n++) {
        found.add(
            new HoldingMatch(packages.get(i), rows.get(n), null, HoldingMatch.Basis.AS_CITED));
      }
    }
    return found;
  }
}
