package org.waypost.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.TemplateOutput;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Collects a page in one array. jte's own output keeps a list of pieces, and copies them twice. */
final class PageBuffer implements TemplateOutput {
  /** Clearing a new array for each page took a fifth of all allocation. */
  private static final ThreadLocal<byte[]> SPARE =
      ThreadLocal.withInitial(() -> new byte[16 * 1024]);

  private byte[] bytes = SPARE.get();
  private int length;

  /** This buffer behind jte's escaping. */
  HtmlTemplateOutput html() {
    return new OwaspHtmlTemplateOutput(this);
  }

  /** The page, until this thread renders another. */
  ByteBuffer bytes() {
    return ByteBuffer.wrap(bytes, 0, length);
  }

  @Override
  public void writeContent(String text) {
    writeContent(text, 0, text.length());
  }

  @Override
  public void writeContent(String text, int from, int to) {
    reserve(to - from);
    byte[] out = bytes;
    int shift = length - from;
    int seen = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      seen |= c;
      out[i + shift] = (byte) c;
    }
    if (seen < 0x80) {
      length += to - from;
    } else {
      writeBinaryContent(text.substring(from, to).getBytes(UTF_8));
    }
  }

  @Override
  public void writeBinaryContent(byte[] content) {
    reserve(content.length);
    System.arraycopy(content, 0, bytes, length, content.length);
    length += content.length;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) bytes = Arrays.copyOf(bytes, 2 * (length + more));
  }
}
