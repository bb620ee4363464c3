package org.waypost.web.reader;

import java.io.IOException;
import org.waypost.openurl.QueryParameters;
import org.waypost.text.PercentEncoding;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.LanguageChoice;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;

/** {@code /language}: the switch at the foot of each page, which leads back to that page. */
public final class LanguageRoute {
  private LanguageRoute() {}

  public static void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    if (!exchange.isPost()) {
      exchange.redirect(303, context.page().root() + "/");
      return;
    }
    QueryParameters sent = QueryParameters.of(PercentEncoding.escapeHighBytes(exchange.body()));
    String back = PercentEncoding.url(sent.get("back"));
    exchange.redirect(
        303,
        LanguageChoice.added(
            context.isOnSite(back) ? back : context.page().root() + "/", sent.get("ui-lang")));
  }
}
