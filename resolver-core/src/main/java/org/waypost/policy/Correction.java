package org.waypost.policy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.holdings.KbartCellCheck;
import org.waypost.yaml.Place;
import org.waypost.yaml.YamlNode;

/**
 * A local change to a provider's rows. It is kept in the settings, so it outlives the file.
 *
 * @param matching what a row must have, all of it, by the keys of {@link #keysOf}
 * @param changes the cells to replace; empty to drop the row
 */
public record Correction(List<String> matching, Map<Column, String> changes, Place place) {
  /** Rows are found by title and identifier before they are corrected, so those cannot change. */
  private static final List<String> CHANGEABLE =
      Column.ALL.stream()
          .filter(
              column ->
                  !Set.of(
                          Column.PUBLICATION_TITLE,
                          Column.PRINT_IDENTIFIER,
                          Column.ONLINE_IDENTIFIER,
                          Column.PUBLICATION_TYPE,
                          Column.OBJECT_ID,
                          Column.OTHER_IDENTIFIERS,
                          Column.OTHER_TITLES,
                          Column.PRECEDING_PUBLICATION_TITLE_ID)
                      .contains(column))
          .map(Column::key)
          .toList();

  public static Correction read(YamlNode node) {
    node.allowing("issn", "isbn", "title_id", "title", "drop", "set");
    List<String> matching =
        Stream.of("issn", "isbn", "title_id", "title")
            .filter(key -> node.get(key).isPresent())
            .map(key -> key + ":" + value(key, node.get(key)))
            .toList();
    if (matching.isEmpty()) {
      throw node.error(
          "a correction needs issn, isbn, title_id or title, to say which rows it is for");
    }
    Map<Column, String> changes = changes(node.get("set").allowing(CHANGEABLE));
    if (node.get("drop").flag(false) != changes.isEmpty()) {
      throw node.error("a correction needs either 'drop: true' or 'set' with KBART columns");
    }
    return new Correction(matching, changes, node.place());
  }

  private static String value(String key, YamlNode node) {
    Object value =
        switch (key) {
          case "issn" -> Issn.parse(node.text());
          case "isbn" -> Isbn.parse(node.text());
          case "title" -> Titles.key(node.text());
          default -> node.text();
        };
    if (value == null) throw node.wrong("an " + key.toUpperCase(Locale.ROOT));
    return value.toString();
  }

  private static Map<Column, String> changes(YamlNode set) {
    Map<Column, String> changes = new EnumMap<>(Column.class);
    set.map(value -> value.text(""))
        .forEach((name, value) -> changes.put(requireNonNull(Column.named(name)), value));
    for (Column column : changes.keySet()) {
      String complaint = KbartCellCheck.complaint(Holding.of(changes), column);
      if (complaint != null) {
        throw set.get(column.key())
            .error(column.key() + " '" + changes.get(column) + "' " + complaint);
      }
    }
    // The provider's volume and issue belong to the provider's date, and the other way round.
    clearRest(
        changes,
        Column.DATE_FIRST_ISSUE_ONLINE,
        Column.NUM_FIRST_VOL_ONLINE,
        Column.NUM_FIRST_ISSUE_ONLINE);
    clearRest(
        changes,
        Column.DATE_LAST_ISSUE_ONLINE,
        Column.NUM_LAST_VOL_ONLINE,
        Column.NUM_LAST_ISSUE_ONLINE);
    return changes;
  }

  private static void clearRest(
      Map<Column, String> changes, Column date, Column volume, Column issue) {
    if (changes.containsKey(date) || changes.containsKey(volume)) {
      Stream.of(date, volume, issue).forEach(column -> changes.putIfAbsent(column, ""));
    }
  }

  static List<String> keysOf(Holding row) {
    List<String> keys = new ArrayList<>();
    for (Issn issn : row.issns()) keys.add("issn:" + issn);
    for (Isbn isbn : row.isbns()) keys.add("isbn:" + isbn);
    keys.add("title_id:" + row.get(Column.TITLE_ID));
    keys.add("title:" + Titles.key(row.title()));
    return keys;
  }
}
