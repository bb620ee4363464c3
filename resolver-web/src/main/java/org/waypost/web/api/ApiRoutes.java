package org.waypost.web.api;

import java.io.IOException;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.staff.usage.Channel;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.Resources;
import org.waypost.web.reader.LinkResolver;
import org.yaml.snakeyaml.Yaml;

/** {@code /api/resolve}, and the OpenAPI description of all JSON routes. */
public record ApiRoutes(LinkResolver links) {
  public void resolve(Exchange exchange, RequestContext context)
      throws IOException, OpenUrlException, Refusal {
    OpenUrl request = exchange.query().read(context.base());
    exchange.json(
        200,
        ResolutionJson.write(
            links.answer(exchange, context, request, Channel.JSON), context.words()));
  }

  public static void description(Exchange exchange, RequestContext context) throws IOException {
    Object description = new Yaml().load(Resources.text(ApiRoutes.class, "openapi.yaml"));
    exchange.json(200, Json.of(description));
  }
}
