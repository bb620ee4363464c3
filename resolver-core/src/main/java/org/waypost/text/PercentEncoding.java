package org.waypost.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Percent-encoding for each place in a URL. A space is always {@code %20}, never a plus. */
public final class PercentEncoding {
  private static final char[] HEX = "0123456789ABCDEF".toCharArray();
  private static final boolean[] QUERY_VALUE = keeping("");
  private static final boolean[] PATH = keeping("/");
  private static final boolean[] WHOLE_URL = keeping("!#$&'()*+,/:;=?@");

  private PercentEncoding() {}

  public static String queryValue(String text) {
    return encode(text, QUERY_VALUE);
  }

  /** Keeps slashes, but not so that a browser would read {@code .} or {@code ..} as a step. */
  public static String path(String text) {
    String encoded = encode(text, PATH);
    if (!encoded.contains("./") && !encoded.endsWith(".")) return encoded;
    return encoded.replaceAll("(?<=^|/)(\\.\\.?)/", "$1%2F").replaceAll("/(\\.\\.?)$", "%2F$1");
  }

  /** Encodes what may not stand in a URL at all, and leaves its structure and escapes alone. */
  public static String url(String text) {
    return encode(text, WHOLE_URL);
  }

  /** Turns raw bytes into a query string by escaping those outside ASCII. */
  public static String escapeHighBytes(byte[] bytes) {
    StringBuilder out = new StringBuilder(bytes.length);
    for (byte b : bytes) {
      if (b < 0) {
        escape(out, b);
      } else {
        out.append((char) b);
      }
    }
    return out.toString();
  }

  /** The byte that the escape at this index stands for, or -1 if none starts here. */
  public static int escapeAt(String text, int at) {
    if (text.charAt(at) != '%' || at + 2 >= text.length()) return -1;
    char high = text.charAt(at + 1);
    char low = text.charAt(at + 2);
    if (!HexFormat.isHexDigit(high) || !HexFormat.isHexDigit(low)) return -1;
    return HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low);
  }

  private static String encode(String text, boolean[] kept) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80 && kept[c]) continue;
      if (kept == WHOLE_URL && escapeAt(text, i) >= 0) continue;
      if (out == null) out = new StringBuilder(text.length() * 2);
      out.append(text, copied, i);
      if (c < 0x80) {
        escape(out, (byte) c);
      } else {
        String character = Character.toString(text.codePointAt(i));
        for (byte b : character.getBytes(UTF_8)) escape(out, b);
        i += character.length() - 1;
      }
      copied = i + 1;
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  private static void escape(StringBuilder out, byte b) {
    out.append('%').append(HEX[(b >> 4) & 0xF]).append(HEX[b & 0xF]);
  }

  private static boolean[] keeping(String more) {
    boolean[] kept = new boolean[0x80];
    for (char c = 0; c < 0x80; c++) {
      kept[c] = Character.isLetterOrDigit(c) || ("-._~" + more).indexOf(c) >= 0;
    }
    return kept;
  }
}
