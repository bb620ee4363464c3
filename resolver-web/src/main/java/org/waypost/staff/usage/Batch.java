package org.waypost.staff.usage;

import java.util.List;

/** Counts on their way to the database, which takes each id once. */
record Batch(String id, List<Row> rows) {
  record Row(Key key, Counts counts) {}
}
