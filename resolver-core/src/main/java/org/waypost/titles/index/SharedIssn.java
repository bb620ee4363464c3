package org.waypost.titles.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Issn;
import org.waypost.citation.JournalNames;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holding;

/** The rows that have one ISSN under different names, which may or may not be one journal. */
final class SharedIssn {
  /** An ISSN with more names than this is that of a series, whose titles stay apart. */
  private static final int MOST_NAMES = 30;

  /** In a shorter word, such as a series' numeral, every letter counts. */
  private static final int SHORTEST_RESPELLED = 4;

  /** Two rows of one journal. */
  record Pair(int one, int other) {}

  /** All that the rows of one name say. */
  private static final class Listing {
    final int row;
    final JournalNames names;
    final Set<String> keys = new HashSet<>();
    final Set<Issn> issns = new HashSet<>();
    final Set<Integer> files = new HashSet<>();

    Listing(int row, String title) {
      this.row = row;
      this.names = JournalNames.of(title);
      names.names().forEach(name -> keys.add(name.key()));
    }
  }

  private final List<Listing> listings;
  private final TitleTables tables;

  SharedIssn(AllRows rows, TitleTables tables, int[] sharing) {
    this.tables = tables;
    Map<Integer, Listing> byName = new LinkedHashMap<>();
    for (int i = 0; i < sharing.length && byName.size() <= MOST_NAMES; i++) {
      int row = sharing[i];
      Holding holding = rows.get(row);
      Listing listing =
          byName.computeIfAbsent(
              rows.fingerprint(row), unused -> new Listing(row, holding.title()));
      holding.allTitles().stream().skip(1).map(Titles::key).forEach(listing.keys::add);
      listing.issns.addAll(holding.issns());
      listing.files.add(rows.file(row));
    }
    listings = byName.size() > MOST_NAMES ? List.of() : List.copyOf(byName.values());
  }

  List<Pair> sameJournals() {
    boolean hasSections =
        listings.stream()
            .anyMatch(one -> listings.stream().anyMatch(other -> areSections(one, other)));
    List<Pair> same = new ArrayList<>();
    for (int i = 0; i < listings.size(); i++) {
      for (Listing other : listings.subList(0, i)) {
        Listing one = listings.get(i);
        // A bare name that was joined with two sections would make the sections one.
        boolean bridges = hasSections && one.names.namesSection() != other.names.namesSection();
        if (!bridges
            && !areSections(one, other)
            && (haveLikeNames(one, other) || isRenamed(one, other))) {
          same.add(new Pair(one.row, other.row));
        }
      }
    }
    return same;
  }

  private static boolean areSections(Listing one, Listing other) {
    return one.names.namesSection()
        && other.names.namesSection()
        && one.names.differInSubtitle(other.names);
  }

  private boolean haveLikeNames(Listing one, Listing other) {
    boolean nameless = listings.size() == 2 && (one.keys.contains("") || other.keys.contains(""));
    return nameless
        || !Collections.disjoint(one.keys, other.keys)
        || abbreviates(one, other)
        || abbreviates(other, one)
        || areSpelledAlike(one.names.whole().words(), other.names.whole().words())
        || (isInTables(one) && isInTables(other));
  }

  private static boolean abbreviates(Listing one, Listing other) {
    String name = one.names.whole().text();
    Abbreviation abbreviation = new Abbreviation(name);
    return other.names.names().stream()
        .anyMatch(
            full ->
                abbreviation.fit(full.words()) != Abbreviation.Fit.NONE
                    || JournalNames.isAcronymOf(name, full.text()));
  }

  /** Whether each word is the same, cut short, or a letter short, as Harbor is of Harbour. */
  private static boolean areSpelledAlike(List<String> one, List<String> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i -> isShortOf(one.get(i), other.get(i)) || isShortOf(other.get(i), one.get(i)));
  }

  private static boolean isShortOf(String word, String longer) {
    if (word.length() < SHORTEST_RESPELLED) return word.equals(longer);
    return longer.startsWith(word)
        || (word.length() + 1 == longer.length()
            && new LevenshteinDistance(1).apply(word, longer) == 1);
  }

  private boolean isInTables(Listing listing) {
    return listing.keys.stream()
        .anyMatch(key -> !Collections.disjoint(tables.issnsNamed(key), listing.issns));
  }

  /**
   * Two lists hardly give the same two ISSNs to different journals by mistake. One list does so on
   * purpose, for a supplement or a series, so no list may have both names.
   */
  private boolean isRenamed(Listing one, Listing other) {
    return one.issns.size() > 1
        && one.issns.equals(other.issns)
        && Stream.of(one, other)
            .allMatch(
                each ->
                    listings.stream()
                            .filter(any -> !Collections.disjoint(any.files, each.files))
                            .count()
                        == 1);
  }
}
