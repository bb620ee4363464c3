package org.waypost.titles.index;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;

/** What the tables in {@code titles/} know of journals, whether or not the library holds them. */
public final class TitleTables {
  public static final TitleTables NONE = of(List.of());

  /** The codes of the ISSNs that are linked to another, in order. */
  private final int[] linked;

  /** For each of those, the one code that stands for its whole journal. */
  private final int[] linking;

  private final List<TitleTable> tables;

  private TitleTables(int[] linked, int[] linking, List<TitleTable> tables) {
    this.linked = linked;
    this.linking = linking;
    this.tables = tables;
  }

  public static TitleTables of(List<TitleTable> tables) {
    int[] sorted =
        tables.stream().flatMapToInt(table -> IntStream.of(table.links)).sorted().toArray();
    int[] linked =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .map(i -> sorted[i])
            .toArray();
    DisjointSets journals = new DisjointSets(linked.length);
    for (TitleTable table : tables) {
      for (int i = 0; i < table.links.length; i += 2) {
        journals.join(
            Arrays.binarySearch(linked, table.links[i]),
            Arrays.binarySearch(linked, table.links[i + 1]));
      }
    }
    return new TitleTables(
        linked,
        IntStream.of(journals.roots()).map(root -> linked[root]).toArray(),
        List.copyOf(tables));
  }

  /** Whether these are the very tables that it was made of. */
  public boolean isOf(List<TitleTable> others) {
    return tables.equals(others);
  }

  /** The {@link Issn#code} that is the same for all ISSNs of one journal. */
  int linking(int code) {
    int at = Arrays.binarySearch(linked, code);
    return at < 0 ? code : linking[at];
  }

  /** Whether the tables know another ISSN of this journal. */
  public boolean links(Issn issn) {
    return Arrays.binarySearch(linked, issn.code()) >= 0;
  }

  /** The ISSNs of the journals whose title or abbreviation has that {@link Titles#key}. */
  public List<Issn> issnsNamed(String key) {
    if (tables.isEmpty()) return List.of();
    return tables.stream()
        .flatMap(table -> table.names.getOrDefault(key, List.of()).stream())
        .distinct()
        .toList();
  }
}
