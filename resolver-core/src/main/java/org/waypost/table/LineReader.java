package org.waypost.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Charsets;
import org.waypost.text.LegacyCharsets;

/** Reads lines that end in CR, LF or both, and detects the encoding of each. */
final class LineReader {
  static final int LONGEST_LINE = 256 * 1024;

  private final InputStream in;
  private final TableHandler handler;
  private final byte[] buffer = new byte[LONGEST_LINE + 1];
  private int start;
  private int end;
  private int number;
  private boolean afterCarriageReturn;
  private boolean unterminated;
  private @Nullable Charset legacy;

  private LineReader(InputStream in, TableHandler handler) {
    this.in = in;
    this.handler = handler;
  }

  /** Looks for a byte order mark, so the stream must support {@code mark}. */
  static LineReader open(InputStream source, @Nullable Charset charset, TableHandler handler)
      throws IOException {
    source.mark(4);
    Charset marked = Charsets.marked(source.readNBytes(4));
    source.reset();
    Charset known = marked != null ? marked : charset;
    InputStream utf8 =
        known == null || known.equals(UTF_8)
            ? source
            : ReaderInputStream.builder()
                .setReader(new InputStreamReader(source, known))
                .setCharset(UTF_8)
                .get();
    return new LineReader(utf8, handler);
  }

  /** The number of the line that was returned last. */
  int number() {
    return number;
  }

  /** Whether the text ended without a line break. */
  boolean unterminated() {
    return unterminated;
  }

  @Nullable String next() throws IOException {
    if (afterCarriageReturn && (start < end || fill()) && buffer[start] == '\n') start++;
    afterCarriageReturn = false;
    int length = 0;
    do {
      int at = start + length;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') at++;
      length = at - start;
      if (at < end) {
        afterCarriageReturn = buffer[at] == '\r';
        return take(length, length + 1);
      }
    } while (fill());
    if (length == 0) return null;
    unterminated = true;
    return take(length, length);
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length) {
      throw new TableException(
          number + 1, "this line is longer than the limit of 256 KB; is the file a table?");
    }
    int count = in.readNBytes(buffer, end, buffer.length - end);
    end += count;
    return count > 0;
  }

  private String take(int length, int consumed) {
    number++;
    String line = length == 0 ? "" : decode(length);
    start += consumed;
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /**
   * Decodes one line at a time, because files pasted together from several sources mix encodings.
   */
  private String decode(int length) {
    if (legacy != null && !LegacyCharsets.isSingleByte(legacy)) {
      return new String(buffer, start, length, legacy);
    }
    String line = new String(buffer, start, length, UTF_8);
    if (line.indexOf('\uFFFD') < 0
        || Charsets.strictly(Arrays.copyOfRange(buffer, start, start + length), UTF_8) != null) {
      return line;
    }
    if (legacy == null && LegacyCharsets.isDamagedUtf8(line)) {
      handler.warning(number, "this line has a byte that is not UTF-8, which was left out");
      return line.replace("\uFFFD", "");
    }
    if (legacy == null) {
      legacy = LegacyCharsets.guess(Arrays.copyOfRange(buffer, start, end));
      handler.warning(
          number,
          "this is not UTF-8, and was read as "
              + legacy.name()
              + "; if letters look wrong, save it as UTF-8 or name its 'charset'");
    }
    return new String(buffer, start, length, legacy);
  }
}
