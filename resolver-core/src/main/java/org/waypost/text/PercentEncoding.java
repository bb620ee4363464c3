package org.waypost.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Percent-encoding for each place in a URL. A space is always {@code %20}, never a plus. */
public final class PercentEncoding {
  private static final byte[] HEX = "0123456789ABCDEF".getBytes(ISO_8859_1);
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

  /** Undoes the escapes in a path, in which a plus is a plus. A stray percent sign stays. */
  public static String decode(String path) {
    return Charsets.utf8OrWindows1252(bytes(path));
  }

  /** The bytes that a percent-encoded text stands for. */
  public static byte[] bytes(String encoded) {
    String escaped = escapeHighBytes(encoded.getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(escaped.length());
    for (int i = 0; i < escaped.length(); i++) {
      int octet = escapeAt(escaped, i);
      bytes.write(octet >= 0 ? octet : escaped.charAt(i));
      if (octet >= 0) i += 2;
    }
    return bytes.toByteArray();
  }

  /** Turns raw bytes into a query string by escaping those outside ASCII. */
  public static String escapeHighBytes(byte[] bytes) {
    StringBuilder out = new StringBuilder(bytes.length);
    for (byte b : bytes) {
      if (b < 0) {
        out.append('%').append((char) HEX[(b >> 4) & 0xF]).append((char) HEX[b & 0xF]);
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
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) < 0x80 && kept[text.charAt(plain)]) plain++;
    if (plain == text.length()) return text;
    byte[] in = text.getBytes(UTF_8);
    byte[] out = new byte[3 * in.length - 2 * plain];
    int length = 0;
    for (int i = 0; i < in.length; i++) {
      byte b = in[i];
      if ((b >= 0 && kept[b]) || (b == '%' && kept == WHOLE_URL && startsEscape(in, i))) {
        out[length++] = b;
      } else {
        out[length++] = '%';
        out[length++] = HEX[(b >> 4) & 0xF];
        out[length++] = HEX[b & 0xF];
      }
    }
    return new String(out, 0, length, ISO_8859_1);
  }

  private static boolean startsEscape(byte[] bytes, int at) {
    return at + 2 < bytes.length
        && HexFormat.isHexDigit(bytes[at + 1])
        && HexFormat.isHexDigit(bytes[at + 2]);
  }

  private static boolean[] keeping(String more) {
    boolean[] kept = new boolean[0x80];
    for (char c = 0; c < 0x80; c++) {
      kept[c] = Character.isLetterOrDigit(c) || ("-._~" + more).indexOf(c) >= 0;
    }
    return kept;
  }
}
