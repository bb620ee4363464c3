package org.waypost.titles.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waypost.citation.Issn;
import org.waypost.citation.JournalNames;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holding;
import org.waypost.holdings.KeyKind;

/**
 * Decides which rows are one journal. Lists share ISSNs by mistake and many journals share a name,
 * so one of the two must be confirmed by the other, or must be all that there is to go by.
 */
record JournalJoiner(AllRows rows, KeyIndex keys, TitleTables tables, DisjointSets titles) {

  private static final int MOST_COMPARED = 500;

  void join() {
    joinByIssn();
    keys.forEachShared(KeyKind.NAME::has, this::joinByName);
    for (int row = 0; row < rows.size(); row++) {
      if (titles.root(row) == row && rows.isSerial(row)) joinByAcronym(row);
    }
  }

  /** Joins a name that has no ISSN anywhere with the one journal that adds its acronym to it. */
  private void joinByAcronym(int row) {
    int[] longer = keys.rows(KeyKind.SHORT_NAME.key(rows.fingerprint(row)), MOST_COMPARED);
    if (longer.length == 0) return;
    int[] namesakes = keys.rows(KeyKind.NAME.key(rows.fingerprint(row)), MOST_COMPARED);
    if (IntStream.of(namesakes).anyMatch(each -> !rows.get(each).allIssns().isEmpty())) return;
    String key = Titles.key(rows.get(row).title());
    int[] journals =
        IntStream.of(longer)
            .filter(
                each -> {
                  JournalNames.Name name = JournalNames.of(rows.get(each).title()).withKey(key);
                  return name != null && name.form() == JournalNames.Form.WITHOUT_ACRONYM;
                })
            .map(titles::root)
            .distinct()
            .toArray();
    if (journals.length == 1) titles.join(row, journals[0]);
  }

  private void joinByIssn() {
    List<int[]> disputed = new ArrayList<>();
    keys.forEachShared(
        KeyKind.ISSN::has,
        (sharing, key) -> {
          Map<Integer, Integer> byName = new LinkedHashMap<>();
          for (int row : sharing) {
            titles.join(byName.merge(rows.fingerprint(row), row, Math::min), row);
          }
          if (byName.size() > 1) disputed.add(sharing);
        });
    disputed.forEach(
        sharing ->
            new SharedIssn(rows, tables, sharing)
                .sameJournals()
                .forEach(pair -> titles.join(pair.one(), pair.other())));
  }

  /** Joins namesakes if at most one of them has ISSNs, or two have the two ISSNs of one journal. */
  private void joinByName(int[] sharing, long key) {
    int first = titles.root(sharing[0]);
    if (IntStream.of(sharing).allMatch(row -> titles.root(row) == first)) return;
    Map<Integer, Namesake> byTitle = new LinkedHashMap<>();
    for (int row : sharing) {
      Holding holding = rows.get(row);
      // An alternative or parallel title is too often another journal's own.
      if (KeyKind.NAME.key(Titles.key(holding.title())) != key) continue;
      byTitle.computeIfAbsent(titles.root(row), unused -> new Namesake(row, holding)).add(holding);
    }
    List<Namesake> numbered =
        byTitle.values().stream().filter(each -> !each.issns.isEmpty()).toList();
    boolean one =
        numbered.size() == 1
            || (numbered.size() == 2 && areHalves(numbered.get(0), numbered.get(1)));
    List<Namesake> joined =
        byTitle.values().stream().filter(each -> one || each.issns.isEmpty()).toList();
    for (Namesake each : joined) {
      Namesake anchor = one ? numbered.get(0) : joined.get(0);
      if (Titles.key(anchor.name).equals(Titles.key(each.name))
          && !Titles.differInArticle(anchor.name, each.name)) {
        titles.join(anchor.row, each.row);
      }
    }
  }

  /** Whether one list gives only a print ISSN, and the other only an online one. */
  private boolean areHalves(Namesake one, Namesake other) {
    return one.online != other.online
        && !one.first.coverage().countsOtherwiseThan(other.first.coverage())
        && Stream.of(one, other)
            .allMatch(
                each -> each.issns.size() == 1 && !tables.links(each.issns.iterator().next()));
  }

  private static final class Namesake {
    final int row;
    final Holding first;
    final String name;
    final Set<Issn> issns = new HashSet<>();
    boolean online;

    Namesake(int row, Holding first) {
      this.row = row;
      this.first = first;
      this.name = first.title();
    }

    void add(Holding holding) {
      issns.addAll(holding.allIssns());
      online |= holding.onlineIssn() != null;
    }
  }
}
