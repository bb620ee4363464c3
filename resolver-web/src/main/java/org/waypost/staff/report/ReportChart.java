package org.waypost.staff.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * Bars that each show a part of a whole.
 *
 * @param whole the message for the whole, and {@code part} that for the part
 * @param overTime whether the bars are consecutive days, and so stand upright
 */
public record ReportChart(String whole, String part, boolean overTime, List<Bar> bars) {
  private static final int MOST_RANKED = 12;

  public record Bar(String label, long whole, long part) {}

  static ReportChart ranking(String whole, String part, Stream<Bar> bars) {
    return new ReportChart(whole, part, false, bars.limit(MOST_RANKED).toList());
  }

  public long highest() {
    return Math.max(1, bars.stream().mapToLong(Bar::whole).max().orElse(0));
  }
}
