package org.waypost.holdings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.table.TableException;
import org.waypost.table.TableFileReader;
import org.waypost.table.TableHandler;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;
import org.waypost.yaml.ConfigException;

/** Reads a KBART file into {@link Holdings}. A bad row costs that row, never the file. */
public final class KbartReader {
  private KbartReader() {}

  /**
   * Reads the file, which messages call by {@code name}.
   *
   * @throws ConfigException if it cannot be read or has no rows
   */
  public static Holdings read(Path file, String name, @Nullable Charset charset) {
    Handler handler = new Handler(name, new FileWarnings(name, 10));
    try {
      if (Files.size(file) == 0) {
        throw new ConfigException(name, 0, "the file is empty; fetch it again");
      }
      TableFileReader.read(file, charset, handler);
    } catch (TableException e) {
      throw new ConfigException(name, e.line(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new ConfigException(
          name,
          0,
          "cannot be read ("
              + e.getClass().getSimpleName()
              + "); check that it is there and readable");
    }
    if (handler.header == null) {
      throw new ConfigException(
          name,
          0,
          "has no KBART header with publication_title, print_identifier and so on; if it is a web page, the download failed");
    }
    Holdings holdings = handler.rows.build(handler.warnings.toList(), handler.cutShort);
    if (holdings.size() == 0) {
      throw new ConfigException(name, 0, "has a header but no usable rows; fetch it again");
    }
    return holdings;
  }

  /** Holdings that come from no file. The first row names the columns. */
  public static Holdings of(String name, List<List<String>> table) {
    Handler handler = new Handler(name, new FileWarnings(name, 0));
    handler.header("", 1, table.get(0));
    for (int i = 1; i < table.size(); i++) handler.row(i + 1, table.get(i), false);
    return handler.rows.build(List.of(), false);
  }

  private static final class Handler implements TableHandler {
    final Holdings.Builder rows;
    final FileWarnings warnings;
    @Nullable KbartHeader header;
    boolean cutShort;
    private int fewestCells;

    Handler(String name, FileWarnings warnings) {
      this.rows = new Holdings.Builder(name);
      this.warnings = warnings;
    }

    @Override
    public boolean isHeader(List<String> cells) {
      return cells.size() > 1 && cells.size() < 1000 && KbartHeader.of(cells).isKbart();
    }

    @Override
    public void header(String part, int line, List<String> cells) {
      if (header != null) {
        warning(
            line,
            "'"
                + Text.excerpt(part)
                + "' is a further table in this file, and was loaded too; its lines are counted from 1");
      }
      header = KbartHeader.of(cells);
      fewestCells = cells.size();
      for (Column column : header.doubled()) {
        warnings.add(line, column, "", "is in the header twice; the first was used");
      }
      for (Column column :
          List.of(Column.DATE_LAST_ISSUE_ONLINE, Column.EMBARGO_INFO, Column.TITLE_URL)) {
        if (!header.has(column) && !header.ignored().isEmpty()) {
          warnings.add(
              line,
              column,
              "",
              "is not in the header; if it is one of '"
                  + Text.excerpt(String.join("', '", header.ignored()))
                  + "', rename that");
        }
      }
      boolean ofBooks =
          header.has(Column.DATE_MONOGRAPH_PUBLISHED_PRINT)
              || header.has(Column.DATE_MONOGRAPH_PUBLISHED_ONLINE);
      if (!header.has(Column.DATE_FIRST_ISSUE_ONLINE) && !ofBooks) {
        warnings.add(
            line,
            Column.DATE_FIRST_ISSUE_ONLINE,
            "",
            "is not in the header, so journals count as held from their start");
      }
    }

    @Override
    public void row(int line, List<String> cells, boolean unterminated) {
      KbartHeader columns = requireNonNull(header);
      if (unterminated && cells.size() < fewestCells && !isBlankLine(cells)) {
        cutShort = true;
        warning(
            line,
            "the file ends in the middle of this row; fetch it again, or end the row with a line break");
      }
      String[] row = columns.arrange(cells);
      if (isEmpty(row, Column.PUBLICATION_TITLE)
          && isEmpty(row, Column.PRINT_IDENTIFIER)
          && isEmpty(row, Column.ONLINE_IDENTIFIER)) {
        if (hasText(cells, 0)) {
          warning(line, "this row has no title and no identifier, and was skipped");
        }
        return;
      }
      fewestCells = Math.min(fewestCells, cells.size());
      if (columns.isRepeatedBy(cells)) {
        warning(line, "this row repeats the header, and was skipped");
      } else if (isShifted(columns, cells, row)) {
        warnings.add(
            line,
            Column.TITLE_URL,
            row[Column.TITLE_URL.index()],
            "is not the address, which stands in a neighbouring column; the row has a cell too many or too few, and was skipped");
      } else {
        if (hasText(cells, columns.width())) {
          warning(line, "this row has more cells than the header; the surplus was ignored");
        }
        rows.add(line, row);
      }
    }

    @Override
    public void warning(int line, String message) {
      warnings.add(line, message);
    }

    private static boolean isEmpty(String[] row, Column column) {
      return row[column.index()].isEmpty();
    }

    private static boolean isBlankLine(List<String> cells) {
      // DOS ends a text with Ctrl-Z.
      return cells.stream().allMatch(cell -> cell.isBlank() || cell.equals("\u001A"));
    }

    private static boolean hasText(List<String> cells, int from) {
      for (int i = from; i < cells.size(); i++) {
        if (!Text.clean(cells.get(i)).isEmpty()) return true;
      }
      return false;
    }

    private static boolean isShifted(KbartHeader columns, List<String> cells, String[] row) {
      if (!columns.has(Column.TITLE_URL)
          || WebAddress.hostStart(row[Column.TITLE_URL.index()]) >= 0) {
        return false;
      }
      int shift = cells.size() - columns.width();
      for (int by : new int[] {shift, 1, -1}) {
        int at = columns.position(Column.TITLE_URL) + by;
        boolean mayHoldAddress =
            at == columns.position(Column.NOTES) || at == columns.position(Column.TITLE_ID);
        if (at >= 0
            && at < cells.size()
            && (by == shift || !mayHoldAddress)
            && WebAddress.isValid(cells.get(at).strip())) {
          return true;
        }
      }
      return false;
    }
  }
}
