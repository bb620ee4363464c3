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
final class Counters {
  /** Reached only when the database has been away for days. */
  private static final int MOST_PENDING = 120_000;

  private static final class Sum {
    long requests;
    long withFulltext;
    long clicks;
  }

  private final Set<Key> admitted = new HashSet<>();
  private final Map<Kind, Integer> admittedOf = new EnumMap<>(Kind.class);
  private Map<Key, Sum> pending = new HashMap<>();
  private int day;

  synchronized void add(List<Key> keys, Counts counts) {
    for (Key key : keys) {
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
  private boolean admits(Key key) {
    if (key.day() > day) {
      day = key.day();
      admitted.clear();
      admittedOf.clear();
    }
    if (key.kind() == Kind.TOTAL) {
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
  Batch take() {
    Map<Key, Sum> taken;
    synchronized (this) {
      taken = pending;
      pending = new HashMap<>();
    }
    List<Batch.Row> rows = new ArrayList<>(taken.size());
    taken.forEach(
        (key, sum) ->
            rows.add(new Batch.Row(key, new Counts(sum.requests, sum.withFulltext, sum.clicks))));
    return new Batch(UUID.randomUUID().toString(), rows);
  }
}
