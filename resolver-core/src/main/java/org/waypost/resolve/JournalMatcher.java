package org.waypost.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Issn;
import org.waypost.citation.JournalNames;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holding;
import org.waypost.holdings.KeyKind;

/** Finds the rows of a cited journal by its ISSN and its name, and says how sure each is. */
final class JournalMatcher {
  /** An ISSN with more titles than this is that of a series, among which the name must choose. */
  private static final int MOST_TITLES_OF_ISSN = 10;

  /** The weakest kind of name by which the journal may be found. */
  enum Names {
    NONE,
    WHOLE,
    SHORTENED,
    ABBREVIATED
  }

  private final Citation citation;
  private final IndexSearch search;
  private final List<HoldingMatch> matches = new ArrayList<>();
  private final Set<Integer> titles = new HashSet<>();

  JournalMatcher(Citation citation, IndexSearch search) {
    this.citation = citation;
    this.search = search;
  }

  List<HoldingMatch> find(Names names) {
    String title = citation.get(Tag.TITLE);
    NameSearch byName =
        title == null || names == Names.NONE
            ? null
            : new NameSearch(JournalNames.of(title), search);
    addByIssn(citation.issns(), title);
    if (byName == null) return matches;
    List<Issn> issns = citation.issns();
    NameSearch.Found found = byName.whole(titles);
    if (found.titles().isEmpty() && matches.isEmpty() && issns.isEmpty()) {
      issns = search.index().tables().issnsNamed(byName.cited().whole().key());
      addByIssn(issns, title);
      if (issns.stream().map(search.index()::keyOf).distinct().count() > 1) {
        doubtAll("doubt.shared-title");
      }
    }
    // A row without an ISSN, such as one for the shelves, must not hide the journal's longer name.
    boolean tryWeaker =
        matches.isEmpty()
            && names != Names.WHOLE
            && found.titles().stream().allMatch(each -> issnsOf(search.rowsOf(each)).isEmpty());
    add(found, issns);
    if (tryWeaker) {
      add(
          found.titles().isEmpty()
              ? byName.similar(names == Names.ABBREVIATED)
              : byName.withAdditions(),
          issns);
    }
    return matches;
  }

  private void add(NameSearch.Found found, List<Issn> issns) {
    if (found.titles().isEmpty()) return;
    if (issns.isEmpty()) {
      addByName(found);
    } else {
      addDespiteIssn(found, issns);
    }
  }

  private void addByIssn(List<Issn> issns, @Nullable String name) {
    for (Issn issn : issns) {
      Set<Integer> having = search.titles(search.index().keyOf(issn));
      if (having.size() > MOST_TITLES_OF_ISSN && name != null) {
        Set<Integer> named = new LinkedHashSet<>(search.titles(KeyKind.NAME.key(Titles.key(name))));
        named.retainAll(having);
        if (!named.isEmpty()) having = named;
      }
      for (int title : having) {
        if (titles.add(title)) addConfirmed(search.rowsOf(title), issns);
      }
    }
  }

  /** A row that the index has joined to the title by its name alone may be a namesake's. */
  private void addConfirmed(List<HoldingMatch> rows, List<Issn> cited) {
    Set<Long> known = new HashSet<>();
    for (Issn issn : cited) known.add(search.index().keyOf(issn));
    List<HoldingMatch> open = new ArrayList<>(rows);
    boolean grew = true;
    while (grew && !open.isEmpty()) grew = open.removeIf(match -> isLinked(match.row(), known));
    Set<HoldingMatch> unlinked = open.isEmpty() ? Set.of() : new HashSet<>(open);
    for (HoldingMatch match : rows) {
      matches.add(open.isEmpty() || !unlinked.contains(match) ? match : withoutCitedIssn(match));
    }
  }

  /** Whether the row has one of the known ISSNs. If so, its others become known too. */
  private boolean isLinked(Holding row, Set<Long> known) {
    List<Issn> issns = row.allIssns();
    boolean linked = false;
    for (Issn issn : issns) linked |= known.contains(search.index().keyOf(issn));
    for (int i = 0; linked && i < issns.size(); i++) known.add(search.index().keyOf(issns.get(i)));
    return linked;
  }

  private HoldingMatch withoutCitedIssn(HoldingMatch match) {
    boolean common = Titles.isShort(match.row().title());
    if (match.row().allIssns().isEmpty()) return common ? match.doubted("doubt.no-issn") : match;
    return !common && volumeAgrees(List.of(match)) ? match : match.doubted("doubt.other-issn");
  }

  /** Another ISSN makes it another journal, unless the cited one is mistyped or the missing one. */
  private void addDespiteIssn(NameSearch.Found found, List<Issn> cited) {
    boolean shared = isShared(found);
    boolean cannotBeMissing =
        cited.size() > 1
            || search.index().tables().links(cited.get(0))
            || matches.stream()
                .anyMatch(
                    match ->
                        !cited.containsAll(match.row().allIssns())
                            || !Titles.areAlike(
                                match.row().title(), requireNonNull(citation.get(Tag.TITLE))));
    for (int title : found.titles()) {
      List<HoldingMatch> rows = search.rowsOf(title);
      Set<Issn> held = issnsOf(rows);
      boolean mistyped = isMistyped(cited, held);
      boolean missing =
          !cannotBeMissing
              && held.size() == 1
              && held.stream().noneMatch(search.index().tables()::links);
      if (!held.isEmpty() && !mistyped && !missing) continue;
      if (!titles.add(title)) continue;
      for (HoldingMatch match : judged(rows, found, shared)) {
        matches.add(mistyped ? match.doubted("doubt.mistyped-issn") : withoutCitedIssn(match));
      }
    }
  }

  private void addByName(NameSearch.Found found) {
    boolean shared = isShared(found);
    for (int title : found.titles()) {
      if (titles.add(title)) matches.addAll(judged(search.rowsOf(title), found, shared));
    }
    if (found.titles().size() == 1) addOtherNames();
  }

  /** Rows without an ISSN count as a journal of their own only if the name is not the whole one. */
  private boolean isShared(NameSearch.Found found) {
    return found.titles().size() > 1
        && (found.basis() != HoldingMatch.Basis.AS_CITED
            || found.titles().stream()
                    .filter(title -> !issnsOf(search.rowsOf(title)).isEmpty())
                    .count()
                > 1);
  }

  /**
   * A name of a weaker rank is certain only if one title fits and the rest of the citation agrees.
   */
  private List<HoldingMatch> judged(
      List<HoldingMatch> rows, NameSearch.Found found, boolean shared) {
    boolean sure =
        switch (found.certainty()) {
          case ALWAYS -> true;
          case UNLESS_VOLUME_DISAGREES -> volumeAgrees(rows) || !canCompareVolume(rows);
          case IF_VOLUME_AGREES -> volumeAgrees(rows);
          case NEVER -> false;
        };
    String doubt =
        found.basis() == HoldingMatch.Basis.ABBREVIATED ? "doubt.abbreviation" : "doubt.qualifier";
    List<HoldingMatch> judged = new ArrayList<>(rows.size());
    for (HoldingMatch row : rows) {
      HoldingMatch match = row.by(found.basis());
      judged.add(
          shared
              ? match.doubted("doubt.shared-title")
              : sure ? match : match.doubted(doubt, row.row().title()));
    }
    return judged;
  }

  /**
   * Another list may give the journal's ISSN to a name that looks unrelated. That is either a
   * translation or a former title, or a mistake, so its copy is offered as uncertain.
   */
  private void addOtherNames() {
    List<HoldingMatch> named = List.copyOf(matches);
    for (Issn issn : issnsOf(named)) {
      Set<Integer> having = search.titles(search.index().keyOf(issn));
      for (int title : having.size() > MOST_TITLES_OF_ISSN ? Set.<Integer>of() : having) {
        if (!titles.add(title)) continue;
        Set<String> lists =
            named.stream().map(match -> match.in().id()).collect(Collectors.toSet());
        search.rowsOf(title).stream()
            .filter(match -> !lists.contains(match.in().id()))
            .forEach(match -> matches.add(match.doubted("doubt.other-name", match.row().title())));
      }
    }
  }

  private void doubtAll(String key) {
    matches.replaceAll(match -> match.doubted(key));
  }

  private boolean volumeAgrees(List<HoldingMatch> rows) {
    Numbering volume = Numbering.parse(citation.get(Tag.VOLUME));
    PartialDate date = citation.date();
    return volume != null
        && date != null
        && rows.stream().anyMatch(match -> match.row().coverage().wouldHave(volume, date.year()));
  }

  private boolean canCompareVolume(List<HoldingMatch> rows) {
    return citation.date() != null
        && Numbering.parse(citation.get(Tag.VOLUME)) != null
        && rows.stream().anyMatch(match -> match.row().coverage().datesItsVolumes());
  }

  private static Set<Issn> issnsOf(List<HoldingMatch> rows) {
    Set<Issn> issns = new LinkedHashSet<>();
    for (HoldingMatch match : rows) issns.addAll(match.row().allIssns());
    return issns;
  }

  /**
   * Whether the cited ISSNs fail their check, and one is a slip of the finger away from a held one.
   */
  private static boolean isMistyped(List<Issn> cited, Set<Issn> held) {
    return cited.stream().noneMatch(Issn::hasValidCheckDigit)
        && cited.stream()
            .map(Issn::toString)
            .anyMatch(
                typed ->
                    held.stream()
                        .map(Issn::toString)
                        .anyMatch(
                            each ->
                                IntStream.range(0, each.length())
                                        .filter(i -> each.charAt(i) != typed.charAt(i))
                                        .count()
                                    <= 2));
  }
}
