package org.waypost.staff.usage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The counts that have not been written yet. However varied the requests, they stay few. */
final class PendingCounts {
  /** Reached only when the database has been away for days. */
  private static final int MOST_PENDING = 120_000;

  private static final class Sum {
    long requests;
    long withFulltext;
    long clicks;
  }

  private final Set<CounterKey> admitted = new HashSet<>();
  private final Map<CounterKind, Integer> admittedOf = new EnumMap<>(CounterKind.class);
  private Map<CounterKey, Sum> pending = new HashMap<>();
  private int day;

  synchronized void add(List<CounterKey> keys, Counts counts) {
    for (CounterKey key : keys) {
      Sum sum = pending.get(key);
      if (sum == null) {
        sum = pending.computeIfAbsent(admits(key) ? key : key.others(), unused -> new Sum());
      }
      sum.requests += counts.requests();
      sum.withFulltext += counts.withFulltext();
      sum.clicks += counts.clicks();
    }
  }

  /** The limit is for the day and not the batch, so that it bounds the database as well. */
  private boolean admits(CounterKey key) {
    if (key.day() > day) {
      day = key.day();
      admitted.clear();
      admittedOf.clear();
    }
    if (key.kind() == CounterKind.TOTAL) {
      return true;
    }
    if (pending.size() >= MOST_PENDING) {
      return false;
    }
    if (admitted.contains(key)) {
      return true;
    }
    if (admittedOf.getOrDefault(key.kind(), 0) >= key.kind().mostADay) {
      return false;
    }
    admittedOf.merge(key.kind(), 1, Integer::sum);
    return admitted.add(key);
  }

  /** Empties the counters into a batch. */
  CountBatch take() {
    Map<CounterKey, Sum> taken;
    synchronized (this) {
      taken = pending;
      pending = new HashMap<>();
    }
    List<CountBatch.Row> rows = new ArrayList<>(taken.size());
    taken.forEach(
        (key, sum) ->
            rows.add(
                new CountBatch.Row(key, new Counts(sum.requests, sum.withFulltext, sum.clicks))));
    return new CountBatch(UUID.randomUUID().toString(), rows);
  }
}
