package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RegistryRecord;

/** What an import did, or would have done. It keeps the first remarks, and counts the rest. */
public final class ImportReport {
  private static final int MOST_KEPT = 50;
  private static final int MOST_ALIKE = 3;

  /** What became of a record. */
  public enum Outcome {
    NEW,
    UPDATED,
    UNCHANGED
  }

  private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
  private final List<ImportRemark> remarks = new ArrayList<>();
  private final Map<String, Integer> alike = new HashMap<>();
  private long unsure;
  private long errors;
  private long warnings;
  private int warningsKept;

  void count(RegistryRecord item, Outcome outcome) {
    if (item.metadata().locations().stream()
        .anyMatch(each -> each.kind() == ObjectLocation.Kind.UNKNOWN)) {
      unsure++;
    }
    counts.merge(outcome, 1L, Long::sum);
  }

  void add(ImportRemark remark) {
    if (remark.error()) {
      if (++errors <= MOST_KEPT) remarks.add(remark);
      return;
    }
    warnings++;
    // Repeats are limited, since an unknown column would give the same warning in every row.
    if (warningsKept < MOST_KEPT
        && alike.merge(remark.field() + remark.message(), 1, Integer::sum) <= MOST_ALIKE) {
      warningsKept++;
      remarks.add(remark);
    }
  }

  public long of(Outcome outcome) {
    return counts.getOrDefault(outcome, 0L);
  }

  public List<ImportRemark> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  public long errors() {
    return errors;
  }

  public long warnings() {
    return warnings;
  }

  public long records() {
    return counts.values().stream().mapToLong(count -> count).sum();
  }

  /** How many records do not say whether their address leads to the full text. */
  public long unsure() {
    return unsure;
  }
}
