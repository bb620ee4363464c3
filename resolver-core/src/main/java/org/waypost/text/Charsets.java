package org.waypost.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decoding bytes whose encoding is unknown or wrongly declared. */
public final class Charsets {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Charsets() {}

  /** The charset that people mean by a name, which is often a superset of the registered one. */
  public static @Nullable Charset named(String name) {
    String meant =
        switch (Text.lower(name).replaceAll("[^a-z0-9]", "")) {
          case "utf8" -> "UTF-8";
          case "iso88591", "latin1", "ascii", "usascii", "ansi" -> "windows-1252";
          case "gb2312", "gbk", "cp936" -> "GB18030";
          case "big5", "cp950" -> "x-windows-950";
          case "macroman", "macintosh" -> "x-MacRoman";
          default -> name;
        };
    try {
      return Charset.forName(meant);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** The text, or null if the bytes are not valid in the charset. */
  public static @Nullable String strictly(byte[] bytes, Charset charset) {
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true);
    return result.isUnderflow() ? out.flip().toString() : null;
  }

  /** Reads UTF-8 where the bytes allow it, and each other byte as Windows-1252. */
  public static String utf8OrWindows1252(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return out.flip().toString();
  }

  /** What a byte order mark says, or the zero bytes of UTF-16 without one; else null. */
  public static @Nullable Charset marked(byte[] first) {
    if (first.length < 4) return null;
    String start = new String(first, 0, 3, ISO_8859_1);
    if (start.equals("ï»¿")) return UTF_8;
    if (start.startsWith("ÿþ") || (first[0] != 0 && first[1] == 0 && first[3] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.startsWith("þÿ") || (first[0] == 0 && first[1] != 0 && first[2] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }
}
