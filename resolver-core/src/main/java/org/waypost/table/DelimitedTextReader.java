package org.waypost.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells. A CSV library would let one stray quote swallow the rows after it, and
 * KBART has no quoting rules: real titles begin with a quotation mark. Here a quote counts only if
 * it is closed where a cell ends.
 */
final class DelimitedTextReader {
  private static final int MOST_LINES_IN_ROW = 50;
  private static final int MOST_LINES_IN_PROSE = 1000;

  private final LineReader lines;
  private final TableHandler handler;

  /** Lines that were read in search of a closing quote, and are rows of their own after all. */
  private final List<String> ahead = new ArrayList<>();

  private char separator;
  private int width;

  DelimitedTextReader(LineReader lines, TableHandler handler) {
    this.lines = lines;
    this.handler = handler;
  }

  void read(String part) throws IOException {
    if (!findHeader(part)) return;
    for (String line = next(); line != null; line = next()) {
      if (line.isEmpty()) continue;
      int number = lines.number() - ahead.size();
      List<String> cells = new ArrayList<>(width + 1);
      if (!split(line, cells)) cells = continued(line, cells);
      handler.row(number, cells, ahead.isEmpty() && lines.unterminated());
    }
  }

  private boolean findHeader(String part) throws IOException {
    while (lines.number() < TableFileReader.MOST_LINES_ABOVE_HEADER) {
      String line = lines.next();
      if (line == null) break;
      for (char candidate : new char[] {'\t', ',', ';', '|'}) {
        separator = candidate;
        List<String> cells = new ArrayList<>();
        split(line, cells);
        if (handler.isHeader(cells)) {
          width = cells.size();
          handler.header(part, lines.number(), cells);
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable String next() throws IOException {
    return ahead.isEmpty() ? lines.next() : ahead.remove(0);
  }

  /**
   * Joins the following lines to a row that has an open quote, unless they look like rows of their
   * own.
   */
  private List<String> continued(String line, List<String> alone) throws IOException {
    StringBuilder joined = new StringBuilder(line);
    int most = handler.trustsQuotes() ? MOST_LINES_IN_PROSE : MOST_LINES_IN_ROW;
    for (int used = 0; used < most && joined.length() < LineReader.LONGEST_LINE; used++) {
      if (used == ahead.size()) {
        String more = lines.next();
        if (more == null) break;
        ahead.add(more);
      }
      joined.append('\n').append(ahead.get(used));
      if (ahead.get(used).indexOf('"') < 0) continue;
      List<String> cells = new ArrayList<>();
      if (!split(joined.toString(), cells)) continue;
      if (!handler.trustsQuotes() && liesBetweenStrayQuotes(cells)) break;
      ahead.subList(0, used + 1).clear();
      return cells;
    }
    if (handler.trustsQuotes()) {
      throw new TableException(
          lines.number() - ahead.size(),
          "a quotation mark opens a cell here and is never closed; close it, or double it");
    }
    return alone;
  }

  private boolean liesBetweenStrayQuotes(List<String> cells) {
    return cells.stream()
        .anyMatch(cell -> spansRows(cell) || (cell.contains("\n") && cell.startsWith("\"")));
  }

  /** A cell with line breaks and a row's worth of separators lies between two stray quotes. */
  private boolean spansRows(String cell) {
    long separators = cell.chars().filter(c -> c == separator).count();
    return cell.indexOf('\n') >= 0 && separators >= (separator == '\t' ? 1 : width - 1);
  }

  /** Adds the cells, and tells whether every opening quote found its end. */
  private boolean split(String text, List<String> cells) {
    boolean closed = true;
    int at = 0;
    while (at <= text.length()) {
      int open = at;
      while (open < text.length() && text.charAt(open) == ' ') open++;
      // A formula such as ="0028-0836" keeps a spreadsheet from making a number of it.
      if (text.startsWith("=\"", open)) open++;
      int close = open < text.length() && text.charAt(open) == '"' ? closingQuote(text, open) : 0;
      closed = closed && close >= 0;
      int end = text.indexOf(separator, Math.max(close, at));
      if (end < 0) end = text.length();
      String quoted =
          close > 0 && text.substring(close + 1, end).isBlank()
              ? text.substring(open + 1, close)
              : null;
      if (quoted == null
          || (separator == '\t' && quoted.indexOf('\t') >= 0 && cellCount(text) == width)) {
        quoted = null;
        end = text.indexOf(separator, at);
        if (end < 0) end = text.length();
      }
      cells.add(
          quoted != null ? quoted.replace("\"\"", "\"") : at == end ? "" : text.substring(at, end));
      at = end + 1;
    }
    return closed;
  }

  private long cellCount(String text) {
    return text.chars().filter(c -> c == separator).count() + 1;
  }

  private static int closingQuote(String text, int open) {
    int at = text.indexOf('"', open + 1);
    while (at >= 0 && text.startsWith("\"\"", at)) at = text.indexOf('"', at + 2);
    return at;
  }
}
