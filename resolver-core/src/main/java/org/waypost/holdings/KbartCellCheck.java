package org.waypost.holdings;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Isbn;
import org.waypost.citation.Issn;
import org.waypost.citation.StandardNumbers;

/** Finds the cells that Waypost cannot use as they were meant. Their rows still load. */
public final class KbartCellCheck {
  /** Fewer titles than this ending together are a coincidence. */
  private static final int FEWEST_FOR_AGE = 3;

  private final FileWarnings warnings;
  private final LocalDate today;
  private final TreeMap<Integer, Integer> rowsByLastYear = new TreeMap<>();
  private int serials;
  private int behindTheirWall;

  /** Up to {@code mostValues} different values are quoted for each kind of problem. */
  public KbartCellCheck(String file, LocalDate today, int mostValues) {
    this.warnings = new FileWarnings(file, mostValues);
    this.today = today;
  }

  /** Checks a row; {@code hasTarget} says that it can be linked to without a title_url. */
  public void check(Holding row, boolean hasTarget) {
    for (Column column : Column.ALL) {
      if (column == Column.TITLE_URL && (hasTarget || row.depth() == Depth.PRINT)) continue;
      String complaint = complaint(row, column);
      if (complaint != null) warn(row, column, complaint);
    }
    if (!row.isBook()) range(row);
  }

  /** What is wrong with the cell, or null. */
  public static @Nullable String complaint(Holding row, Column column) {
    String cell = row.get(column);
    return switch (column) {
      case PUBLICATION_TITLE ->
          cell.isEmpty() ? "is empty; the row is found only by its identifier" : null;
      case PRINT_IDENTIFIER, ONLINE_IDENTIFIER -> cell.isEmpty() ? null : identifier(cell);
      case DATE_FIRST_ISSUE_ONLINE,
          DATE_MONOGRAPH_PUBLISHED_PRINT,
          DATE_MONOGRAPH_PUBLISHED_ONLINE ->
          date(row, column);
      case DATE_LAST_ISSUE_ONLINE -> Coverage.isOngoing(cell) ? null : date(row, column);
      case EMBARGO_INFO ->
          Embargo.parse(cell) == null
              ? "is not an embargo such as P1Y or R10Y;P30D; only the date range applies"
              : null;
      case COVERAGE_DEPTH ->
          row.depth() == Depth.UNKNOWN
              ? "is not fulltext, selected articles, abstracts or print; the link is shown as uncertain"
              : null;
      case TITLE_URL ->
          row.url() == null
              ? "is not a web address, so the row gives no link; correct it or give the package a target"
              : null;
      default -> null;
    };
  }

  private static @Nullable String identifier(String cell) {
    StandardNumbers numbers = Holding.numbers(cell);
    if (numbers.isEmpty()) {
      return cell.matches("9[.,]7[0-9]*E\\+?12")
          ? "is an ISBN that a spreadsheet has rounded; format the column as text and import it again"
          : "is not an ISSN or ISBN, and was ignored";
    }
    boolean valid =
        numbers.issns().stream().allMatch(Issn::hasValidCheckDigit)
            && numbers.isbns().stream().allMatch(Isbn::hasValidCheckDigit);
    return valid ? null : "has a wrong check digit, so citations may not find it";
  }

  private static @Nullable String date(Holding row, Column column) {
    int readings = row.dates(column).size();
    if (readings == 1 || row.get(column).isEmpty()) return null;
    return (readings == 0 ? "is not a date" : "is ambiguous")
        + ", so what depends on it is uncertain; write YYYY-MM-DD";
  }

  private void range(Holding row) {
    Coverage coverage = row.coverage();
    int lastYear = coverage.last().year();
    serials++;
    if (lastYear == 0) return;
    if (lastYear < coverage.first().year()) {
      warn(
          row,
          Column.DATE_LAST_ISSUE_ONLINE,
          "is before the first date, so the row covers nothing");
    }
    LocalDate wall = coverage.embargo().closes(today);
    if (wall != null && lastYear < wall.getYear()) behindTheirWall++;
    rowsByLastYear.merge(lastYear, 1, Integer::sum);
  }

  private void warn(Holding row, Column column, String complaint) {
    warnings.add(row.line(), column, row.get(column), complaint);
  }

  /** The warnings, once every row has been checked. */
  public List<Problem> finish() {
    Integer newest = rowsByLastYear.floorKey(today.getYear() + 1);
    if (newest != null && newest < today.getYear()) {
      // Titles that ceased end in all sorts of years; those that still run end when the file was
      // made.
      int together =
          rowsByLastYear.subMap(newest - 1, newest + 1).values().stream()
              .mapToInt(Integer::intValue)
              .sum();
      int running = Math.max(together, behindTheirWall);
      if (running >= FEWEST_FOR_AGE && running * 4 >= serials) {
        warnings.add(
            0,
            "the file looks old: "
                + running
                + " of "
                + serials
                + " journals seem to be running but have a last date, the latest in "
                + newest
                + ", so newer articles are denied; fetch a current file, unless this is a closed archive");
      }
    }
    return warnings.toList();
  }
}
