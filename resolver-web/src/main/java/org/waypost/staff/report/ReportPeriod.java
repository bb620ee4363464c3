package org.waypost.staff.report;

import java.time.LocalDate;
import java.util.List;
import org.waypost.staff.StaffStore;
import org.waypost.staff.usage.CounterKind;
import org.waypost.staff.usage.Counts;
import org.waypost.staff.usage.StoredCounts;

/** The counts of some days, both ends included. Asking makes no database where there is none. */
record ReportPeriod(StaffStore store, LocalDate from, LocalDate to) {
  /** It bounds a report's memory. What it cuts off is the least requested. */
  private static final int MOST_LINES = 100_000;

  List<StoredCounts.Line> lines(CounterKind... kinds) {
    return store.exists()
        ? new StoredCounts(store.database()).lines(from, to, MOST_LINES, kinds)
        : List.of();
  }

  List<StoredCounts.Line> days() {
    return store.exists() ? new StoredCounts(store.database()).days(from, to) : List.of();
  }

  Counts total() {
    return days().stream().map(StoredCounts.Line::counts).reduce(Counts.NONE, Counts::plus);
  }
}
