package org.waypost.registry.harvest;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.waypost.text.Text;

/**
 * Repairs common faults of XML as it is read: control characters, stray ampersands and HTML
 * entities.
 */
final class XmlRepair extends Reader {
  private static final Pattern REFERENCE =
      Pattern.compile("(?:#([0-9]{1,7})|#x(\\p{XDigit}{1,6})|([A-Za-z][A-Za-z0-9]{1,9}));");
  private static final Pattern START = Pattern.compile("<\\?xml\\s|<(\\w+:)?OAI-PMH");
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int AHEAD = 12;
  private static final int MOST_JUNK = 8192;

  private final BufferedReader in;
  private String queued = "";
  private int queuedAt;
  private boolean inCdata;

  private XmlRepair(Reader text) {
    in = new BufferedReader(text);
  }

  /** Skips what comes before the document, where PHP puts its warnings. */
  static XmlRepair open(Reader text) throws IOException {
    XmlRepair repair = new XmlRepair(text);
    String head = repair.peek(MOST_JUNK);
    Matcher start = START.matcher(head);
    if (start.find() && !head.substring(0, start.start()).contains("<!DOCTYPE")) {
      IOUtils.skipFully(repair.in, start.start());
    }
    return repair;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = 0;
    while (count < length) {
      int c = queuedAt < queued.length() ? queued.charAt(queuedAt++) : next();
      if (c < 0) break;
      buffer[offset + count++] = (char) c;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private int next() throws IOException {
    int c = in.read();
    if (c == '<' && !inCdata) inCdata = peek(8).equals("![CDATA[");
    if (c == ']' && inCdata) inCdata = !peek(2).equals("]>");
    if (c != '&' || inCdata) {
      return c < 0 || isLegal(c) || Character.isSurrogate((char) c) ? c : ' ';
    }
    Matcher reference = REFERENCE.matcher(peek(AHEAD));
    String meant = "&";
    if (reference.lookingAt()) {
      IOUtils.skipFully(in, reference.end());
      meant =
          reference.group(3) != null
              ? Text.unescapeHtml("&" + reference.group())
              : character(code(reference));
    }
    queued = meant.codePoints().mapToObj(each -> "&#" + each + ";").collect(Collectors.joining());
    queuedAt = 1;
    return '&';
  }

  private static int code(Matcher reference) {
    return reference.group(1) != null
        ? Integer.parseInt(reference.group(1))
        : Integer.parseInt(reference.group(2), 16);
  }

  /**
   * Decodes a numeric reference. Some servers use Windows-1252 codes, and some write UTF-16
   * surrogates separately.
   */
  private String character(int code) throws IOException {
    if (code >= 0x80 && code < 0xA0) {
      return new String(new byte[] {(byte) code}, WINDOWS).replace('\uFFFD', ' ');
    }
    if (code < 0xD800 || code >= 0xDC00) return isLegal(code) ? Character.toString(code) : " ";
    String ahead = peek(AHEAD);
    Matcher half = REFERENCE.matcher(ahead.startsWith("&#") ? ahead.substring(1) : "");
    int low = half.lookingAt() ? code(half) : 0;
    if (low < 0xDC00 || low >= 0xE000) return " ";
    IOUtils.skipFully(in, 1 + half.end());
    return Character.toString(Character.toCodePoint((char) code, (char) low));
  }

  private static boolean isLegal(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c < 0xFFFE)
        || (c > 0xFFFF && c <= 0x10FFFF);
  }

  private String peek(int most) throws IOException {
    char[] ahead = new char[most];
    in.mark(most);
    int count = IOUtils.read(in, ahead);
    in.reset();
    return new String(ahead, 0, count);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
