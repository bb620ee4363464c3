package org.waypost.web.registry;

import java.io.IOException;
import org.waypost.registry.Registry;
import org.waypost.registry.oai.OaiDataProvider;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;

/** {@code /oai}: the registry's OAI-PMH endpoint. */
public record OaiRoute(Registry registry) {

  public void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    context.requireRegistry();
    OaiDataProvider provider =
        new OaiDataProvider(registry.store(), context.settings(), context.recordAddresses());
    exchange.text(200, "text/xml;charset=UTF-8", provider.answer(exchange.query().text()));
  }
}
