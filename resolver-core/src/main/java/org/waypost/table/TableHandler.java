package org.waypost.table;

import java.util.List;
import java.util.Set;

/** Receives the tables of one file. A workbook or an archive may hold several. */
public interface TableHandler {
  /** Whether these cells are the header. Lines above it are a title, and are skipped. */
  boolean isHeader(List<String> cells);

  /**
   * Starts a table; {@code part} names its sheet or archive entry, and is empty in a plain file.
   */
  void header(String part, int line, List<String> cells);

  /** A row, which is {@code unterminated} if the file ended before a line break did. */
  void row(int line, List<String> cells, boolean unterminated);

  /** A workbook's row, which has dates in those columns, counted from 0. */
  default void sheetRow(int line, List<String> cells, Set<Integer> dates) {
    row(line, cells, false);
  }

  void warning(int line, String message);

  /** Whether a quoted cell may hold anything, as in a spreadsheet. KBART has stray quotes. */
  default boolean trustsQuotes() {
    return false;
  }
}
