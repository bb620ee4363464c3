package org.waypost.web.registry;

import java.io.IOException;
import org.waypost.registry.oai.OaiDataProvider;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;

/** {@code /oai}. */
public final class OaiRoute {
  private OaiRoute() {}

  public static void answer(Exchange exchange) throws IOException, Refusal {
    OaiDataProvider provider =
        new OaiDataProvider(
            exchange.shownRegistry().store(), exchange.base().settings(), exchange.naming());
    exchange.text(200, "text/xml;charset=UTF-8", provider.answer(exchange.query().text()));
  }
}
