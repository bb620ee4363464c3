package org.waypost.web.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import org.waypost.policy.AddressRanges;
import org.waypost.text.Text;

/**
 * Finds a reader's IP address. Anyone can send X-Forwarded-For, so only trusted proxies are
 * believed.
 */
final class ReaderAddress {
  private ReaderAddress() {}

  static String of(HttpServletRequest request, AddressRanges trusted) {
    String address = bare(request.getRemoteAddr());
    if (!trusted.contains(address)) return address;
    String[] hops =
        String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && !hops[i].isBlank(); i--) {
      address = bare(hops[i].strip());
      if (!trusted.contains(address)) break;
    }
    return address;
  }

  /** Without the brackets and the port that some proxies add. */
  private static String bare(String address) {
    if (address.startsWith("[")) return Text.before(address.substring(1), ']');
    return address.indexOf(':') == address.lastIndexOf(':') ? Text.before(address, ':') : address;
  }
}
