package org.waypost.web;

import java.io.IOException;
import org.waypost.oai.DataProvider;

/** {@code /oai}. */
final class OaiRoute {
  private OaiRoute() {}

  static void answer(Exchange exchange) throws IOException, Refusal {
    DataProvider provider =
        new DataProvider(
            exchange.shownRegistry().store(), exchange.base().settings(), exchange.naming());
    exchange.text(200, "text/xml;charset=UTF-8", provider.answer(exchange.query().text()));
  }
}
