package org.waypost.text;

/**
 * Validates web addresses and finds their hosts. {@code java.net.URI} refuses too many real ones.
 */
public final class WebAddress {
  private WebAddress() {}

  /** Whether this is an http or https address with a host. */
  public static boolean isValid(String url) {
    return !host(url).isEmpty();
  }

  /** The host in lower case, or the empty string if this is not an http or https address. */
  public static String host(String url) {
    int start = hostStart(url);
    if (start < 0) return "";
    int end = start;
    while (end < url.length() && isHostCharacter(url.charAt(end))) end++;
    int next = end < url.length() && url.charAt(end) == ':' ? Text.digitsEnd(url, end + 1) : end;
    boolean ends = next == url.length() || "/?#".indexOf(url.charAt(next)) >= 0;
    return ends ? Text.lower(url.substring(start, end)) : "";
  }

  /** Where the host begins, or -1 under any other scheme. */
  public static int hostStart(String url) {
    if (url.startsWith("https://")) return 8;
    if (Text.startsWithIgnoreCase(url, "http://")) return 7;
    return Text.startsWithIgnoreCase(url, "https://") ? 8 : -1;
  }

  public static boolean isHostCharacter(char c) {
    return c == '.' || c == '-' || c == '_' || Character.isLetterOrDigit(c);
  }
}
