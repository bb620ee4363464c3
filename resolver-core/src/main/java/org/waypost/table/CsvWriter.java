package org.waypost.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.waypost.text.Text;

/** Writes CSV, and guards cells that a spreadsheet would take for formulas. */
public final class CsvWriter {
  /** The byte order mark, without which Excel reads UTF-8 as the local code page. */
  public static final String MARK = "\uFEFF";

  private static final Pattern FORMULA = Pattern.compile("'*[-=+@＝＋－＠]");

  private CsvWriter() {}

  public static String line(List<String> cells) {
    return cells.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String cell(String text) {
    String clean = Text.clean(text);
    String guarded = FORMULA.matcher(clean).lookingAt() ? "'" + clean : clean;
    String escaped = StringEscapeUtils.escapeCsv(guarded);
    // Where the semicolon is the separator, it would start a cell of its own.
    return escaped.equals(guarded) && guarded.contains(";") ? '"' + guarded + '"' : escaped;
  }

  /** The text of a cell that {@link #line} wrote. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
