package org.waypost.holdings;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * From the hash of a key to row numbers, in two arrays. Keys can collide, so callers check rows.
 */
final class RowIndex {
  /** A hash in the upper half and a row in the lower, grouped by bucket. */
  private final long[] entries;

  private final int[] bucketStarts;

  private RowIndex(long[] unsorted, int count) {
    // Few enough to stay in the processor's cache, so that a search waits for memory only once.
    bucketStarts = new int[count / 8 + 2];
    entries = new long[count];
    for (int i = 0; i < count; i++) bucketStarts[bucket(hash(unsorted[i]))]++;
    Arrays.parallelPrefix(bucketStarts, Integer::sum);
    for (int i = count - 1; i >= 0; i--) {
      entries[--bucketStarts[bucket(hash(unsorted[i]))]] = unsorted[i];
    }
  }

  /** Gives each row under the hash, in file order. */
  void find(int hash, IntConsumer rows) {
    int bucket = bucket(hash);
    for (int i = bucketStarts[bucket]; i < bucketStarts[bucket + 1]; i++) {
      if (hash(entries[i]) == hash) rows.accept((int) entries[i]);
    }
  }

  private int bucket(int hash) {
    // Multiplying spreads the runs that ISSNs and ISBNs come in.
    return (int) ((Integer.toUnsignedLong(hash * 0x9E3779B9) * (bucketStarts.length - 1)) >>> 32);
  }

  private static int hash(long entry) {
    return (int) (entry >> 32);
  }

  static final class Builder {
    private long[] entries = new long[16];
    private int count;

    void add(int hash, int row) {
      if (count == entries.length) entries = Arrays.copyOf(entries, count + count / 2);
      entries[count++] = (long) hash << 32 | row;
    }

    RowIndex build() {
      return new RowIndex(entries, count);
    }
  }
}
