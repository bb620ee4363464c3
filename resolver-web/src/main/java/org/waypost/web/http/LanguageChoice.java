package org.waypost.web.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.waypost.config.Languages;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Wording;

/** A reader's language: the one in the address, else the last one chosen, else the browser's. */
public final class LanguageChoice {
  private static final String COOKIE = "waypost-language";
  private static final String KEY = "ui-lang=";
  private static final Pattern PARAMETER =
      Pattern.compile("(?:^|&)" + KEY + "([\\w-]{0,35})(?=&|$)");

  private LanguageChoice() {}

  static Wording of(Exchange exchange) {
    Languages languages = exchange.base().setup().languages();
    String query = requireNonNullElse(exchange.request().getQueryString(), "");
    Wording chosen =
        query.contains(KEY)
            ? PARAMETER
                .matcher(query)
                .results()
                .findFirst()
                .map(found -> languages.named(found.group(1)))
                .orElse(null)
            : null;
    if (chosen != null) {
      exchange.setCookie(COOKIE, chosen.language(), Duration.ofDays(365));
      return chosen;
    }
    Wording remembered = languages.named(exchange.cookie(COOKIE));
    return remembered != null ? remembered : languages.accepted(exchange.header("Accept-Language"));
  }

  /**
   * The switch posts to the page that it is on, and so need not repeat that page's long address.
   */
  public static boolean switched(Exchange exchange) throws IOException, Refusal {
    if (exchange.isMultipart() || exchange.request().getContentLengthLong() > 100) {
      return false;
    }
    String body = new String(exchange.body(), ISO_8859_1);
    if (!PARAMETER.matcher(body).matches()) {
      return false;
    }
    String query = without(requireNonNullElse(exchange.request().getQueryString(), ""));
    exchange.redirect(303, "?" + PercentEncoding.url(query.isEmpty() ? body : query + "&" + body));
    return true;
  }

  public static String without(String query) {
    return query.contains(KEY)
        ? PARAMETER.matcher(query).replaceAll("").replaceFirst("^&", "")
        : query;
  }
}
