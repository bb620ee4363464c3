package org.waypost.staff.usage;

import java.util.List;

/** Counts on their way to the database, which takes each id once. */
record CountBatch(String id, List<Row> rows) {
  record Row(CounterKey key, Counts counts) {}
}
