package org.waypost.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** Reads the sheets of an xlsx workbook, each cell as the text that it stands for. */
final class XlsxReader {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private static final Pattern PLACES = Pattern.compile("(?:[0 -]|\\\\.|\"[^\"]*\")++");
  private static final Pattern PLACE = Pattern.compile("\"([^\"]*)\"|\\\\?(.)");

  private XlsxReader() {}

  static void read(Path file, TableHandler handler) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) continue;
        try (Stream<Row> rows = sheet.openStream()) {
          read(sheet.getName(), rows.iterator(), handler);
        }
      }
    } catch (RuntimeException e) {
      // The library reports damage with whatever exception comes to hand.
      throw new TableException(
          0,
          "the workbook is damaged ("
              + Text.excerpt(String.valueOf(e.getMessage()))
              + "); save it again");
    }
  }

  private static void read(String sheet, Iterator<Row> rows, TableHandler handler) {
    boolean started = false;
    while (rows.hasNext()) {
      Row row = rows.next();
      List<String> cells = row.stream().map(XlsxReader::text).toList();
      if (started) {
        handler.sheetRow(
            row.getRowNum(),
            cells,
            row.stream()
                .filter(XlsxReader::isDate)
                .map(Cell::getColumnIndex)
                .collect(Collectors.toSet()));
      } else if (handler.isHeader(cells)) {
        handler.header(sheet, row.getRowNum(), cells);
        started = true;
      } else if (row.getRowNum() > TableFileReader.MOST_LINES_ABOVE_HEADER) {
        return;
      }
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) return "";
    if (cell.getType() != CellType.NUMBER) return cell.getText();
    if (!isDate(cell)) {
      BigDecimal number = cell.asNumber().stripTrailingZeros();
      return Math.abs(number.scale()) > 20
          ? number.toString()
          : padded(number.toPlainString(), requireNonNullElse(cell.getDataFormatString(), ""));
    }
    String date = cell.asDate().toLocalDate().toString();
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    return id == 17 || (!isBuiltInDate(id) && !format(cell).contains("d"))
        ? date.substring(0, 7)
        : date;
  }

  private static boolean isDate(@Nullable Cell cell) {
    if (cell == null || cell.getType() != CellType.NUMBER) return false;
    String format = format(cell);
    return isBuiltInDate(requireNonNullElse(cell.getDataFormatId(), 0))
        || format.contains("y")
        || format.contains("d");
  }

  /**
   * Whether a built-in number format is a date. Those up to 22 exist everywhere, the others in East
   * Asian editions.
   */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
  }

  private static String format(Cell cell) {
    return Text.lower(
        LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), "")).replaceAll(""));
  }

  /** A whole number as a format such as 00000 or 0000-0000 shows it. */
  private static String padded(String number, String format) {
    if (!format.contains("00") || !Text.isDigits(number) || !PLACES.matcher(format).matches()) {
      return number;
    }
    List<MatchResult> places = PLACE.matcher(format).results().toList();
    int left = (int) places.stream().filter(place -> place.group().equals("0")).count();
    if (left == 0) return number;
    String digits = "0".repeat(Math.max(0, left - number.length())) + number;
    StringBuilder shown = new StringBuilder();
    int used = 0;
    for (MatchResult place : places) {
      if (place.group().equals("0")) {
        // The first placeholder takes any extra digits.
        int end = digits.length() - --left;
        shown.append(digits, used, end);
        used = end;
      } else {
        shown.append(place.group(1) != null ? place.group(1) : place.group(2));
      }
    }
    return shown.toString();
  }
}
