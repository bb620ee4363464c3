package org.waypost.staff.report;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.table.CsvWriter;
import org.waypost.text.Wording;

/**
 * A table, ready for a page, a terminal or a spreadsheet.
 *
 * @param key its name in addresses and flags; with {@code table.} before it, its message
 * @param columns each, with {@code column.} before it, is a message
 */
public record DisplayTable(String key, List<String> columns, List<List<Cell>> rows) {
  /** How a cell is shown. */
  public enum Style {
    TEXT,
    NUMBER,
    /** A date or identifier, which is not broken across lines. */
    SHORT,
    /** An address or template. */
    CODE,
    /** A message that exists only in English. */
    ENGLISH,
    ALARM
  }

  /** The link is a path on this site, or empty. */
  public record Cell(String text, String link, Style style) {
    public static Cell of(@Nullable Object value) {
      if (value instanceof Cell cell) {
        return cell;
      }
      if (value instanceof Instant time) {
        return styled(time.atZone(ZoneId.systemDefault()).format(TIME), Style.SHORT);
      }
      return styled(
          Objects.toString(value, ""), value instanceof Number ? Style.NUMBER : Style.TEXT);
    }

    public static Cell styled(String text, Style style) {
      return new Cell(text, "", style);
    }

    public static Cell link(String text, String link) {
      return new Cell(text, link, Style.TEXT);
    }
  }

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  /** A row for each item; {@code columns} has spaces between its names. */
  public static <T> DisplayTable of(
      String key, String columns, Collection<T> items, Function<T, List<Cell>> row) {
    return new DisplayTable(key, List.of(columns.split(" ", -1)), items.stream().map(row).toList());
  }

  public static List<Cell> row(@Nullable Object... values) {
    return Stream.of(values).map(Cell::of).toList();
  }

  static long percent(long part, long whole) {
    return whole == 0 ? 0 : Math.round(100.0 * part / whole);
  }

  public String title(Wording words) {
    return words.say("table." + key);
  }

  public List<String> headings(Wording words) {
    return columns.stream().map(column -> words.say("column." + column)).toList();
  }

  public Style styleOf(int column) {
    return rows.isEmpty() ? Style.TEXT : rows.get(0).get(column).style();
  }

  public DisplayTable first(int most) {
    return new DisplayTable(key, columns, rows.subList(0, Math.min(most, rows.size())));
  }

  public String csv(Wording words) {
    return Stream.concat(
            Stream.of(headings(words)),
            rows.stream().map(row -> row.stream().map(Cell::text).toList()))
        .map(CsvWriter::line)
        .collect(joining("", CsvWriter.MARK, ""));
  }
}
