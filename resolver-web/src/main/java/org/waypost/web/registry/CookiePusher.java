package org.waypost.web.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;

/** {@code /cookiepusher}: stores the address of a visitor's own link resolver in a cookie. */
public final class CookiePusher {
  private static final String COOKIE = "waypost-resolver";
  private static final int LONGEST_ADDRESS = 1000;

  private CookiePusher() {}

  public static void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    context.requireRegistry();
    String resolver = PercentEncoding.url(Text.before(exchange.parameters().get("BASE-URL"), '#'));
    if (!resolver.isEmpty()
        && (!WebAddress.isValid(resolver) || resolver.length() > LONGEST_ADDRESS)) {
      throw new Refusal(ErrorCode.BAD_RESOLVER);
    }
    String next = exchange.parameters().get("Redirect");
    if (next.isEmpty()) next = context.page().root() + "/search";
    if (!context.isOnSite(next)) throw new Refusal(ErrorCode.FOREIGN_REDIRECT);
    exchange.setCookie(
        COOKIE,
        Base64.getUrlEncoder().withoutPadding().encodeToString(resolver.getBytes(UTF_8)),
        Duration.ofDays(resolver.isEmpty() ? 0 : 365));
    exchange.redirect(302, PercentEncoding.url(next));
  }

  /** The visitor's resolver, or the empty string. */
  static String resolver(Exchange exchange) {
    try {
      String address = new String(Base64.getUrlDecoder().decode(exchange.cookie(COOKIE)), UTF_8);
      return WebAddress.isValid(address) ? PercentEncoding.url(address) : "";
    } catch (IllegalArgumentException damaged) {
      return "";
    }
  }
}
