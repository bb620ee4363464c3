package org.waypost.web.reader;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.web.http.Exchange;

/**
 * Knows a reader who follows a link again soon after being sent straight on, presumably because
 * that did not work. The cookie holds only hashes of the last few requests.
 */
record ReturnVisitCookie(Exchange exchange, String query) {
  private static final String COOKIE = "waypost-sent";
  private static final Duration SOON = Duration.ofMinutes(3);
  private static final int MOST_REMEMBERED = 8;

  boolean isReturn() {
    return !exchange.cookie(COOKIE).isEmpty()
        && recent().anyMatch(entry -> entry.startsWith(hash()));
  }

  /** Each entry has its own end, since every redirect renews the cookie. */
  void remember() {
    // A browser that fetches ahead has not sent its reader anywhere yet.
    if (exchange.header("Sec-Purpose").contains("prefetch")) return;
    String entry = hash() + Instant.now().plus(SOON).getEpochSecond();
    exchange.setCookie(
        COOKIE,
        Stream.concat(Stream.of(entry), recent())
            .limit(MOST_REMEMBERED)
            .collect(Collectors.joining(".")),
        SOON);
  }

  private Stream<String> recent() {
    return Stream.of(exchange.cookie(COOKIE).split("\\."))
        .filter(
            entry ->
                entry.matches("\\p{XDigit}{8}-[0-9]{1,12}")
                    && Long.parseLong(entry.substring(9)) > Instant.now().getEpochSecond());
  }

  private String hash() {
    return HexFormat.of().toHexDigits(query.hashCode()) + "-";
  }
}
