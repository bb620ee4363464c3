package org.waypost.web.http;

import java.time.Duration;
import java.util.regex.Pattern;
import org.waypost.config.Languages;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Wording;

/**
 * Chooses a reader's language: the one in the address, else the last one chosen, else the
 * browser's.
 */
public final class LanguageChoice {
  private static final String COOKIE = "waypost-language";
  private static final String KEY = "ui-lang=";
  private static final Pattern PARAMETER =
      Pattern.compile("(?:^|&)" + KEY + "([\\w-]{0,35})(?=&|$)");

  private LanguageChoice() {}

  static Wording of(Exchange exchange, Languages languages) {
    String query = exchange.queryString();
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

  /** The address of a page, with a parameter that chooses the language. */
  public static String added(String address, String language) {
    return address
        + (address.contains("?") ? "&" : "?")
        + KEY
        + PercentEncoding.queryValue(language);
  }

  /** The query without the choice of language, which is no part of an OpenURL. */
  public static String without(String query) {
    return query.contains(KEY)
        ? PARAMETER.matcher(query).replaceAll("").replaceFirst("^&", "")
        : query;
  }
}
