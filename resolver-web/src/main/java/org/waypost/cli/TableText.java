package org.waypost.cli;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waypost.staff.report.DisplayTable;
import org.waypost.text.Text;
import org.waypost.text.Wording;

/** Formats a report's table as text for a terminal. */
final class TableText {
  private static final int WIDEST = 60;

  private TableText() {}

  static String of(DisplayTable table) {
    List<List<String>> lines =
        Stream.concat(
                Stream.of(table.headings(Wording.ENGLISH)),
                table.rows().stream()
                    .map(row -> row.stream().map(cell -> fitted(cell.text())).toList()))
            .toList();
    int[] widths =
        IntStream.range(0, table.columns().size())
            .map(column -> lines.stream().mapToInt(line -> width(line.get(column))).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String room = " ".repeat(Math.max(0, widths[i] - width(line.get(i))));
        row.append("  ")
            .append(
                table.styleOf(i) == DisplayTable.Style.NUMBER
                    ? room + line.get(i)
                    : line.get(i) + room);
      }
      text.append(row.toString().stripTrailing()).append(System.lineSeparator());
    }
    return text.toString();
  }

  private static String fitted(String text) {
    if (width(text) <= WIDEST) {
      return text;
    }
    int length = WIDEST;
    while (width(Text.cut(text, length)) >= WIDEST) {
      length--;
    }
    return Text.cut(text, length) + "…";
  }

  private static int width(String text) {
    return text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
  }
}
