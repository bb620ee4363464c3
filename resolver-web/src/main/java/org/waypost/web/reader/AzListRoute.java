package org.waypost.web.reader;

import java.io.IOException;
import java.util.Locale;
import org.waypost.openurl.QueryParameters;
import org.waypost.policy.Requester;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.titles.TitleList;
import org.waypost.titles.TitleQuery;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.AzListPage;
import org.waypost.web.page.Templates;

/** {@code /az}: the A-to-Z list. SFX's names for the parameters work too. */
public final class AzListRoute {
  private AzListRoute() {}

  public static void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    exchange.html(200, Templates.titles(context.page(), find(exchange, context)));
  }

  /** The page of the list that the request asks for. */
  public static AzListPage find(Exchange exchange, RequestContext context)
      throws IOException, Refusal {
    QueryParameters sent = exchange.parameters();
    boolean browsing = sent.get("param_type_value").equals("browseLetterGroup");
    String text = browsing ? "" : sent.get("q", "param_issn_value", "param_pattern_value");
    String letter =
        letter(
            sent.get(browsing || text.isEmpty() ? "param_letter_group_value" : "letter", "letter"));
    TitleQuery.Match match =
        switch (sent.get("match", "param_textSearchType_value")) {
          case "beginning", "startsWith" -> TitleQuery.Match.BEGINNING;
          case "whole", "exactMatch" -> TitleQuery.Match.WHOLE;
          default -> TitleQuery.Match.WORDS;
        };
    int number = sent.number("page", 1, 1_000_000);
    int size = sent.number("size", 50, 500);
    String audience = sent.get("sfx.institute");
    TitleList.Found found =
        context
            .base()
            .titles()
            .find(
                new TitleQuery(text, letter, match),
                new Requester(exchange.address(), audience),
                (number - 1L) * size,
                size);
    String search =
        "q="
            + PercentEncoding.queryValue(text)
            + "&letter="
            + PercentEncoding.queryValue(letter)
            + "&match="
            + Text.key(match)
            + "&size="
            + size;
    return new AzListPage(
        text,
        letter,
        search,
        number,
        size,
        found,
        context.base().resolver().embargoDay().getYear(),
        audience);
  }

  private static String letter(String sent) {
    if (Text.startsWithIgnoreCase(sent, "other")) return "other";
    return !sent.isEmpty() && Text.isDigit(sent.charAt(0)) ? "0-9" : sent.toUpperCase(Locale.ROOT);
  }
}
