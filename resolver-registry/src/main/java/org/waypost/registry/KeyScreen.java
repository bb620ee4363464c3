package org.waypost.registry;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.waypost.store.RecordStore;
import org.waypost.store.StoreException;

/**
 * Says whether a citation can be answered without the database. Another process may add a record at
 * any time, so the filter is believed only just after the store was seen to be unchanged.
 */
final class KeyScreen {
  private static final long TRUSTED_NANOS = Duration.ofMillis(50).toNanos();

  /** While requests keep coming, the store is looked at ahead of time, so that none has to wait. */
  private static final long LOOK_AHEAD_NANOS = Duration.ofMillis(20).toNanos();

  private record Sighting(RecordStore.Mark mark, long nanos) {}

  private final RecordStore store;
  private final Executor background;
  private final AtomicBoolean looking = new AtomicBoolean();
  private volatile @Nullable KeyFilter filter;
  private volatile @Nullable Sighting last;

  KeyScreen(RecordStore store, Executor background) {
    this.store = store;
    this.background = background;
  }

  /** Takes in the store's new keys. For one thread at a time. */
  void catchUp() {
    filter = KeyFilter.following(store, filter);
  }

  /** Whether the store surely has no record for these keys. It asks only if it {@code mayWait}. */
  boolean rulesOut(CitationKeys keys, boolean mayWait) {
    KeyFilter known = filter;
    if (known == null || !keys.ids().isEmpty()) return false;
    // The mark is read before the bits, since the filter may be growing.
    RecordStore.Mark complete = known.mark();
    if (!known.lacksAll(keys.all())) return false;
    Sighting seen = last;
    long age = seen == null ? Long.MAX_VALUE : System.nanoTime() - seen.nanos;
    if (seen == null || age > TRUSTED_NANOS) return mayWait && look().equals(complete);
    if (age > LOOK_AHEAD_NANOS && looking.compareAndSet(false, true)) {
      background.execute(this::lookAhead);
    }
    return seen.mark.equals(complete);
  }

  /** Reads how far the store has come. */
  RecordStore.Mark look() {
    long began = System.nanoTime();
    RecordStore.Mark mark = store.mark();
    last = new Sighting(mark, began);
    return mark;
  }

  private void lookAhead() {
    try {
      look();
    } catch (StoreException e) {
      // The next request asks the store itself, and reports the failure.
      last = null;
    } finally {
      looking.set(false);
    }
  }
}
