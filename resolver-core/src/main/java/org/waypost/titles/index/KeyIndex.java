package org.waypost.titles.index;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.waypost.holdings.KeyKind;

/** Finds the rows that have a key. It is a hash table of {@link KeyKind} entries in two arrays. */
final class KeyIndex {
  /** A bucket of this many entries is about one line of the processor's cache. */
  private static final int ENTRIES_IN_BUCKET = 8;

  private static final int[] NO_ROWS = {};

  /** The entries are grouped by bucket, and sorted within each. */
  private final long[] entries;

  private final int[] bucketStarts;

  /** The source must give the same {@code count} entries both times that it is called. */
  KeyIndex(int count, Consumer<LongConsumer> source) {
    int[] starts = new int[count / ENTRIES_IN_BUCKET + 2];
    long[] all = new long[count];
    source.accept(entry -> starts[bucket(KeyKind.keyIn(entry), starts)]++);
    for (int i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    source.accept(entry -> all[--starts[bucket(KeyKind.keyIn(entry), starts)]] = entry);
    for (int i = 1; i < starts.length; i++) Arrays.sort(all, starts[i - 1], starts[i]);
    entries = all;
    bucketStarts = starts;
  }

  /** The first rows that have the key, in order. */
  int[] rows(long key, int most) {
    int bucket = bucket(key, bucketStarts);
    int end = bucketStarts[bucket + 1];
    int found = Arrays.binarySearch(entries, bucketStarts[bucket], end, KeyKind.entry(key, 0));
    int start = found >= 0 ? found : -found - 1;
    int stop = start;
    while (stop < end && stop - start < most && KeyKind.keyIn(entries[stop]) == key) stop++;
    return stop == start ? NO_ROWS : rowsBetween(start, stop);
  }

  private int[] rowsBetween(int start, int end) {
    int[] rows = new int[end - start];
    for (int i = 0; i < rows.length; i++) rows[i] = KeyKind.rowIn(entries[start + i]);
    return rows;
  }

  /** Goes through the wanted keys that more than one row has. */
  void forEachShared(LongPredicate wanted, ObjLongConsumer<int[]> rowsOfKey) {
    for (int start = 0; start < entries.length; ) {
      long key = KeyKind.keyIn(entries[start]);
      int end = start + 1;
      while (end < entries.length && KeyKind.keyIn(entries[end]) == key) end++;
      if (end - start > 1 && wanted.test(key)) rowsOfKey.accept(rowsBetween(start, end), key);
      start = end;
    }
  }

  /** Multiplying spreads the runs in which ISSNs and ISBNs come. */
  private static int bucket(long key, int[] starts) {
    long spread = (key * 0x9E3779B97F4A7C15L) >>> 32;
    return (int) ((spread * (starts.length - 1)) >>> 32);
  }
}
