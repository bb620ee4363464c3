package org.waypost.staff.report;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;
import org.waypost.staff.usage.CounterKey;
import org.waypost.staff.usage.Counts;
import org.waypost.staff.usage.StoredCounts;
import org.waypost.titles.index.DisjointSets;
import org.waypost.titles.index.TitleIndex;

/** The counts of a journal or book, however it was cited. */
public record TitleCounts(
    String title,
    List<String> issns,
    List<String> isbns,
    long requests,
    long withFulltext,
    long clicks) {
  private static final class Group {
    final Set<String> numbers = new LinkedHashSet<>();
    String title = "";
    Counts counts = Counts.NONE;
  }

  /**
   * Joins the lines that the index knows as one title. It knows nothing of titles that the library
   * lacks, so those are joined by a shared number, and if they have none by their names.
   */
  static List<TitleCounts> of(List<StoredCounts.Line> all, TitleIndex index) {
    List<StoredCounts.Line> lines =
        all.stream().filter(line -> !line.name().equals(CounterKey.OTHERS)).toList();
    DisjointSets same = new DisjointSets(lines.size());
    BitSet isHeld = new BitSet();
    Map<String, Integer> firstWith = new HashMap<>();
    Map<Integer, Integer> firstHeld = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      int held = index.titleCitedAs(numbers(lines.get(i)), lines.get(i).detail());
      if (held != TitleIndex.NONE) {
        same.join(i, firstHeld.merge(held, i, Math::min));
        isHeld.set(i);
        continue;
      }
      int joined = -1;
      for (String number : numbers(lines.get(i))) {
        Issn issn = Issn.parse(number);
        int holder =
            firstWith.merge(issn == null ? number : Long.toString(index.keyOf(issn)), i, Math::min);
        // One citation with a wrong second ISSN must not make two journals one.
        if (holder != i && (joined < 0 || mayBeOne(lines.get(joined), lines.get(holder)))) {
          same.join(i, holder);
          joined = holder;
        }
      }
      if (!lines.get(i).name().isEmpty()) {
        firstWith.putIfAbsent(titleKey(lines.get(i)), i);
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).name().isEmpty() && !isHeld.get(i)) {
        same.join(i, firstWith.merge(titleKey(lines.get(i)), i, (first, later) -> first));
      }
    }
    Map<Integer, Group> groups = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      StoredCounts.Line line = lines.get(i);
      Group group = groups.computeIfAbsent(same.root(i), unused -> new Group());
      group.numbers.addAll(numbers(line));
      if (group.title.isEmpty()) {
        group.title = line.detail();
      }
      group.counts = group.counts.plus(line.counts());
    }
    return groups.values().stream()
        .map(TitleCounts::of)
        .sorted(comparingLong(TitleCounts::requests).reversed())
        .toList();
  }

  private static TitleCounts of(Group group) {
    return new TitleCounts(
        group.title,
        group.numbers.stream().filter(number -> number.contains("-")).toList(),
        group.numbers.stream().filter(number -> !number.contains("-")).toList(),
        group.counts.requests(),
        group.counts.withFulltext(),
        group.counts.clicks());
  }

  private static boolean mayBeOne(StoredCounts.Line one, StoredCounts.Line other) {
    return one.detail().isEmpty()
        || other.detail().isEmpty()
        || titleKey(one).equals(titleKey(other));
  }

  private static List<String> numbers(StoredCounts.Line line) {
    return line.name().isEmpty() ? List.of() : List.of(line.name().split(" ", -1));
  }

  private static String titleKey(StoredCounts.Line line) {
    return "title " + Titles.key(line.detail());
  }

  String numbers() {
    return Stream.concat(issns.stream(), isbns.stream()).collect(joining(" "));
  }

  String label() {
    return title.isEmpty() ? numbers() : title;
  }
}
