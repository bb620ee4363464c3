package org.waypost.holdings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows packed into bytes, in blocks. Neighbouring rows are much alike, so a row stores only where
 * each cell departs from the block's first row. A million rows take about 100 MB.
 */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared or handed out.
final class RowStore {
  /** So many that all first rows stay in the processor's cache. */
  private static final int ROWS_IN_BLOCK = 2048;

  private record Block(String[] first, int[] offsets, byte[] bytes) {}

  /** A row's cells and the line that it came from. */
  record Row(int line, String[] cells) {}

  private final List<Block> blocks = new ArrayList<>();
  private int size;

  // The block being written.
  private ByteBuffer pending = ByteBuffer.allocate(1 << 16);
  private String[] first = {};
  private int[] offsets = {};

  int size() {
    return size;
  }

  void add(int line, String[] cells) {
    if (size % ROWS_IN_BLOCK == 0) {
      closeBlock();
      first = Arrays.stream(cells).map(String::intern).toArray(String[]::new);
      offsets = new int[ROWS_IN_BLOCK];
    }
    int start = pending.position();
    offsets[size++ % ROWS_IN_BLOCK] = start;
    reserve(8);
    pending.putInt(0).putInt(line);
    int differing = 0;
    for (int i = 0; i < cells.length; i++) {
      if (cells[i].equals(first[i])) continue;
      differing |= 1 << i;
      int shared = sharedStart(cells[i], first[i]);
      byte[] rest = cells[i].substring(shared).getBytes(UTF_8);
      reserve(rest.length + 6);
      pending.put((byte) shared).put((byte) Math.min(rest.length, Byte.MAX_VALUE));
      if (rest.length >= Byte.MAX_VALUE) pending.putInt(rest.length);
      pending.put(rest);
    }
    pending.putInt(start, differing);
  }

  /** Ends the writing; only then may rows be read. */
  void close() {
    closeBlock();
    pending = ByteBuffer.allocate(0);
    offsets = new int[0];
  }

  Row get(int row) {
    Block block = blocks.get(row / ROWS_IN_BLOCK);
    ByteBuffer in = ByteBuffer.wrap(block.bytes()).position(block.offsets()[row % ROWS_IN_BLOCK]);
    int differing = in.getInt();
    int line = in.getInt();
    String[] cells = block.first().clone();
    for (; differing != 0; differing &= differing - 1) {
      int i = Integer.numberOfTrailingZeros(differing);
      int shared = in.get();
      int length = in.get();
      if (length == Byte.MAX_VALUE) length = in.getInt();
      String rest = new String(block.bytes(), in.position(), length, UTF_8);
      cells[i] = shared == 0 ? rest : cells[i].substring(0, shared).concat(rest);
      in.position(in.position() + length);
    }
    return new Row(line, cells);
  }

  private void closeBlock() {
    if (pending.position() > 0) {
      blocks.add(
          new Block(
              first,
              Arrays.copyOf(offsets, (size - 1) % ROWS_IN_BLOCK + 1),
              Arrays.copyOf(pending.array(), pending.position())));
    }
    pending.clear();
  }

  private void reserve(int bytes) {
    if (pending.remaining() < bytes) {
      pending = ByteBuffer.allocate(2 * (pending.capacity() + bytes)).put(pending.flip());
    }
  }

  private static int sharedStart(String a, String b) {
    int most = Math.min(Byte.MAX_VALUE, Math.min(a.length(), b.length()));
    int length = 0;
    while (length < most
        && a.charAt(length) == b.charAt(length)
        && !Character.isSurrogate(a.charAt(length))) {
      length++;
    }
    return length;
  }
}
