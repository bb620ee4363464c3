package org.waypost.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.table.Csv;
import org.waypost.table.TableHandler;
import org.waypost.text.Text;

/** Reads each row of a CSV file or a workbook as a record. */
final class TableRecords implements TableHandler {
  private static final Pattern BARS = Pattern.compile("\\|\\|");
  private static final Pattern LIST = Pattern.compile("\\|\\||[;；]");
  private static final Pattern ADDRESSES =
      Pattern.compile("\\|\\||[;,|\\s]\\s?(?<=[;|\\s])(?=https?://)");

  private final Layout layout;
  private final BatchReader.Sink sink;
  private List<Cell> headings = List.of();
  private List<@Nullable Field> fields = List.of();
  private long characters;

  TableRecords(Layout layout, BatchReader.Sink sink) {
    this.layout = layout;
    this.sink = sink;
  }

  boolean foundHeader() {
    return !headings.isEmpty();
  }

  @Override
  public boolean trustsQuotes() {
    return true;
  }

  @Override
  public boolean isHeader(List<String> cells) {
    return cells.size() < 2000
        && cells.stream().filter(cell -> layout.knows(layout.heading(cell).name())).count() >= 2;
  }

  @Override
  public void header(String part, int line, List<String> cells) {
    headings = cells.stream().map(layout::heading).toList();
    fields = new ArrayList<>();
    headings.forEach(
        heading -> fields.add(layout.isOwn(heading.name()) ? null : Field.named(heading.name())));
    sink.sheet(part);
  }

  @Override
  public void row(int line, List<String> raw, boolean unterminated) {
    List<String> row = raw.stream().map(Text::clean).map(Csv::unguarded).toList();
    if (row.stream().allMatch(String::isEmpty)
        || (row.stream().anyMatch(layout::knows)
            && row.stream().map(layout::heading).toList().equals(headings))) {
      return;
    }
    List<List<Cell>> groups = new ArrayList<>();
    int firstCreator = 0;
    int creators = 0;
    for (int i = 0; i < Math.min(row.size(), headings.size()); i++) {
      Field field = fields.get(i);
      List<String> parts = split(field, row.get(i));
      if (field == Field.CREATOR) {
        firstCreator = groups.size();
        creators = row.get(i).isEmpty() ? 0 : parts.size();
      }
      for (int n = 0; n < parts.size(); n++) {
        Cell cell =
            new Cell(
                headings.get(i).name().isEmpty() ? "column " + (i + 1) : headings.get(i).name(),
                parts.get(n),
                line,
                headings.get(i).attributes());
        if ((field == Field.AFFILIATION || field == Field.ORCID) && n < creators) {
          // The nth goes with the nth creator, who may have several.
          for (String each : cell.text().split(" \\| ", -1)) {
            groups.get(firstCreator + n).add(cell.with(each));
          }
        } else {
          groups.add(new ArrayList<>(List.of(cell)));
        }
      }
      characters += row.get(i).length() + 1;
    }
    Draft draft = layout.draft(line, groups.stream().flatMap(List::stream).toList());
    if (row.stream().skip(headings.size()).anyMatch(text -> !text.isEmpty())) {
      draft.error(
          new Cell("", "", line, Map.of()),
          "the row has more cells than there are headings; put quotation marks around a cell that has a separator in it");
    }
    sink.record(draft, characters);
  }

  private static List<String> split(@Nullable Field field, String text) {
    Pattern separator =
        field == Field.RESOLUTION
            ? ADDRESSES
            : field == Field.CREATOR
                    || field == Field.SUBJECT
                    || field == Field.CATEGORY
                    || field == Field.FILE
                    || field == Field.ISSN
                    || field == Field.ORCID
                ? LIST
                : BARS;
    if (field == null) return List.of(text);
    // Bars leave no doubt, so beside them a semicolon is text.
    return Stream.of((text.contains("||") ? BARS : separator).split(text, -1))
        .map(String::strip)
        .map(part -> field == Field.RESOLUTION ? Text.stripEnd(part, ";,") : part)
        .toList();
  }

  @Override
  public void warning(int line, String message) {
    sink.remark(false, line, message);
  }
}
