package org.waypost.registry;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.record.Sha256;
import org.waypost.store.KeyHashes;
import org.waypost.store.RecordStore;

/**
 * Knows from memory which keys the store does not have, so that most citations need no query. It is
 * a Bloom filter over the hashes that the store keeps. One thread updates it, and any may ask.
 */
final class KeyFilter {
  /** With so many, about one absent key in two hundred passes for present. */
  private static final int BITS_FOR_KEY = 16;

  /**
   * A megabyte, with which a small registry almost never sends a stranger's citation to the store.
   */
  private static final int FEWEST_KEYS = 1 << 19;

  private static final int MOST_KEYS = 1 << 26;

  /** After a larger change, reading all hashes is quicker than working out the new ones. */
  private static final int MOST_RECORDS_ADDED = 20_000;

  private final AtomicLongArray words;
  private long room;
  private volatile RecordStore.Mark mark;

  private KeyFilter(long keys, RecordStore.Mark mark) {
    int capacity =
        Integer.highestOneBit((int) Math.min(MOST_KEYS, Math.max(FEWEST_KEYS, keys * 5 / 2)));
    this.words = new AtomicLongArray(capacity / (Long.SIZE / BITS_FOR_KEY));
    this.room = Math.max(capacity, keys + keys / 4);
    this.mark = mark;
  }

  /** A filter that has come as far as the store: the last one brought up to date, or a new one. */
  static KeyFilter following(RecordStore store, @Nullable KeyFilter last) {
    // The mark is read first, so that a change during the reading is taken in next time.
    RecordStore.Mark now = store.mark();
    if (last != null && last.mark.equals(now)) return last;
    if (last != null
        && last.room > 0
        && now.serial() - last.mark.serial() < MOST_RECORDS_ADDED
        && store.hasPassed(last.mark)) {
      last.addChanges(store, now);
      return last;
    }
    KeyHashes hashes = new KeyHashes(store.database());
    KeyFilter filter = new KeyFilter(hashes.count(), now);
    hashes.forEach(filter::add);
    return filter;
  }

  private void addChanges(RecordStore store, RecordStore.Mark now) {
    for (List<RegistryRecord> page = store.after(mark.serial());
        !page.isEmpty();
        page = store.after(page.get(page.size() - 1).serial())) {
      page.forEach(item -> RecordKeys.of(item).forEach(key -> add(Sha256.hash(key))));
    }
    mark = now;
  }

  /** The state of the store for which the filter is complete. */
  RecordStore.Mark mark() {
    return mark;
  }

  boolean lacksAll(List<String> keys) {
    for (String key : keys) {
      long hash = Sha256.hash(key);
      if ((words.get(word(hash)) & bits(hash)) == bits(hash)) return false;
    }
    return true;
  }

  private void add(long hash) {
    room--;
    words.set(word(hash), words.get(word(hash)) | bits(hash));
  }

  private int word(long hash) {
    return (int) (hash >>> 32) & (words.length() - 1);
  }

  /** All of a key's bits are in one word, so that asking waits for memory only once. */
  private static long bits(long hash) {
    return 1L << hash | 1L << (hash >>> 6) | 1L << (hash >>> 12) | 1L << (hash >>> 18);
  }
}
