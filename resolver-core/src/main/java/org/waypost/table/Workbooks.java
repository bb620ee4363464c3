package org.waypost.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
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
final class Workbooks {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private Workbooks() {}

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
      List<String> cells = row.stream().map(Workbooks::text).toList();
      if (started) {
        handler.row(row.getRowNum(), cells, false);
      } else if (handler.isHeader(cells)) {
        handler.header(sheet, row.getRowNum(), cells);
        started = true;
      } else if (row.getRowNum() > TableFile.MOST_LINES_ABOVE_HEADER) {
        return;
      }
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) return "";
    if (cell.getType() != CellType.NUMBER) return cell.getText();
    String format =
        Text.lower(
            LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), "")).replaceAll(""));
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    // These are built in: 14 to 22 everywhere, the others in East Asian editions.
    boolean builtIn =
        (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
    if (!builtIn && !format.contains("y") && !format.contains("d")) {
      BigDecimal number = cell.asNumber().stripTrailingZeros();
      return Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
    }
    String date = cell.asDate().toLocalDate().toString();
    return id == 17 || (!builtIn && !format.contains("d")) ? date.substring(0, 7) : date;
  }
}
