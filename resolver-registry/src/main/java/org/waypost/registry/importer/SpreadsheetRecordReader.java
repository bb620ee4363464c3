package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.table.CsvWriter;
import org.waypost.table.TableHandler;
import org.waypost.text.Text;

/** Reads each row of a CSV file or a workbook as a record. */
final class SpreadsheetRecordReader implements TableHandler {
  private static final Pattern BARS = Pattern.compile("\\|\\|");
  private static final Pattern LIST = Pattern.compile("\\|\\||[;；]");
  private static final Pattern NAMES = Pattern.compile("[;；、]");
  private static final Set<ImportField> NUMBERS =
      EnumSet.of(
          ImportField.VOLUME,
          ImportField.ISSUE,
          ImportField.START_PAGE,
          ImportField.END_PAGE,
          ImportField.PAGES);

  /** The dates that a spreadsheet makes of numbers such as 1-2 when it saves CSV. */
  private static final Pattern LIKE_DATE =
      Pattern.compile(
          "(?i)(?:[0-9]{1,2}-%1$s|%1$s-[0-9]{2})|[0-9]+月[0-9]+日|[0-9]+/[0-9]+/[0-9]{4}|[0-9]{4}/[0-9]+/[0-9]+"
              .formatted("(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"));

  private static final Pattern ADDRESSES =
      Pattern.compile("\\|\\||[;,|\\s]\\s?(?<=[;|\\s])(?=https?://)");

  private final FieldMapping mapping;
  private final BatchReader.Sink sink;
  private List<BatchValue> headings = List.of();
  private List<@Nullable ImportField> fields = List.of();
  private List<Integer> numbered = List.of();
  private long characters;

  SpreadsheetRecordReader(FieldMapping mapping, BatchReader.Sink sink) {
    this.mapping = mapping;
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
        && cells.stream().filter(cell -> mapping.knows(mapping.heading(cell).name())).count() >= 2;
  }

  @Override
  public void header(String part, int line, List<String> cells) {
    headings = cells.stream().map(mapping::heading).toList();
    fields = new ArrayList<>();
    headings.forEach(
        heading ->
            fields.add(mapping.isOwn(heading.name()) ? null : ImportField.named(heading.name())));
    numbered =
        IntStream.range(0, headings.size())
            .filter(i -> NUMBERS.contains(mapping.target(headings.get(i).name())))
            .boxed()
            .toList();
    sink.sheet(part);
  }

  @Override
  public void row(int line, List<String> raw, boolean unterminated) {
    sheetRow(line, raw, Set.of());
  }

  @Override
  public void sheetRow(int line, List<String> raw, Set<Integer> dates) {
    List<String> row = raw.stream().map(Text::clean).map(CsvWriter::unguarded).toList();
    if (row.stream().allMatch(String::isEmpty)
        || (row.stream().anyMatch(mapping::knows)
            && row.stream().map(mapping::heading).toList().equals(headings))) {
      return;
    }
    List<List<BatchValue>> groups = new ArrayList<>();
    List<Consumer<DraftRecord>> remarks = new ArrayList<>();
    int firstCreator = 0;
    int creators = 0;
    for (int i = 0; i < Math.min(row.size(), headings.size()); i++) {
      ImportField field = fields.get(i);
      List<String> parts = split(field, row.get(i));
      BatchValue whole =
          new BatchValue(
              headings.get(i).name().isEmpty() ? "column " + (i + 1) : headings.get(i).name(),
              row.get(i),
              line,
              headings.get(i).attributes());
      if (field == ImportField.AFFILIATION && creators > 1 && parts.size() == 1) {
        parts = affiliations(whole, creators, remarks);
      }
      if (field == ImportField.CREATOR) {
        firstCreator = groups.size();
        // A trailing separator does not add a creator.
        creators = parts.size() - (parts.get(parts.size() - 1).isEmpty() ? 1 : 0);
      }
      for (int n = 0; n < parts.size(); n++) {
        BatchValue cell = whole.with(parts.get(n));
        if ((field == ImportField.AFFILIATION || field == ImportField.ORCID) && n < creators) {
          // The nth value belongs to the nth creator. A single bar separates several for one
          // creator.
          for (String each : cell.text().split(" \\| ", -1)) {
            groups.get(firstCreator + n).add(cell.with(each));
          }
        } else {
          groups.add(new ArrayList<>(List.of(cell)));
        }
      }
      characters += row.get(i).length() + 1;
    }
    DraftRecord draft = mapping.draft(line, groups.stream().flatMap(List::stream).toList());
    remarks.forEach(remark -> remark.accept(draft));
    checkNumbers(line, row, dates, draft);
    if (row.stream().skip(headings.size()).anyMatch(text -> !text.isEmpty())) {
      draft.error(
          new BatchValue("", "", line, Map.of()),
          "the row has more cells than there are headings; put quotation marks around a cell that has a separator in it");
    }
    sink.record(draft, characters);
  }

  /**
   * Splits affiliations only if that gives one to each creator, since an affiliation may contain a
   * semicolon.
   */
  private static List<String> affiliations(
      BatchValue cell, int creators, List<Consumer<DraftRecord>> remarks) {
    List<String> parts = Stream.of(LIST.split(cell.text(), -1)).map(String::strip).toList();
    if (parts.size() > creators && parts.get(parts.size() - 1).isEmpty()) {
      parts = parts.subList(0, parts.size() - 1);
    }
    int count = parts.size();
    if (count == creators) return parts;
    if (count > 1) {
      remarks.add(
          draft ->
              draft.warn(
                  cell,
                  "there are "
                      + count
                      + " affiliations for "
                      + creators
                      + " creators, so the first creator has them all; give one for each, with || between them"));
    }
    return List.of(cell.text());
  }

  private void checkNumbers(int line, List<String> row, Set<Integer> dates, DraftRecord draft) {
    for (int i : numbered) {
      if (i >= row.size()) return;
      BatchValue cell = new BatchValue(headings.get(i).name(), row.get(i), line, Map.of());
      String advice =
          " a date, which a spreadsheet makes of numbers such as 1-2; format the column as text and type them again";
      if (dates.contains(i)) {
        draft.error(cell, "'" + cell.text() + "' is" + advice);
      } else if (LIKE_DATE.matcher(cell.text()).matches()) {
        draft.warn(cell, "'" + cell.text() + "' looks like" + advice);
      }
    }
  }

  private static List<String> split(@Nullable ImportField field, String text) {
    if (field == null) return List.of(text);
    Pattern separator =
        switch (field) {
          case RESOLUTION -> ADDRESSES;
          case CREATOR -> NAMES;
          case SUBJECT, CATEGORY, FILE, ISSN, ORCID -> LIST;
          default -> BARS;
        };
    // If the cell has "||", that is the only separator, and a semicolon is ordinary text.
    return Stream.of((text.contains("||") ? BARS : separator).split(text, -1))
        .map(String::strip)
        .map(part -> field == ImportField.RESOLUTION ? Text.stripEnd(part, ";,") : part)
        .toList();
  }

  @Override
  public void warning(int line, String message) {
    sink.remark(false, line, message);
  }
}
