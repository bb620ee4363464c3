package org.waypost.web.api;

import java.io.IOException;
import java.util.List;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.resolve.Resolution;
import org.waypost.staff.usage.Channel;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RawQuery;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.http.Route;
import org.waypost.web.reader.LinkResolver;
import org.waypost.xml.XmlWriter;

/**
 * Answers {@code /sfxmenu} in SFX's XML if {@code sfx.response_type} asks for it, and else passes
 * on.
 */
public record SfxXmlRoute(LinkResolver links, Route menu) implements Route {
  private static final String XML = "application/xml;charset=utf-8";

  @Override
  public void answer(Exchange exchange, RequestContext context)
      throws IOException, OpenUrlException, Refusal {
    RawQuery query = exchange.query();
    SfxXml.ResponseType type =
        query.text().contains("response_type")
            ? SfxXml.ResponseType.named(exchange.parameters().get("sfx.response_type"))
            : null;
    if (type == null) {
      menu.answer(exchange, context);
      return;
    }
    try {
      OpenUrl request = query.read(context.base());
      // A catalogue that asks on behalf of a reader passes on that reader's address.
      String address =
          request.option("req.ip").isEmpty() ? exchange.address() : request.option("req.ip");
      List<Resolution> answers = LinkResolver.resolve(context, request, address, false);
      links.count(exchange, context, answers, Channel.XML);
      exchange.text(200, XML, new SfxXml(context.settings(), context.words()).write(type, answers));
    } catch (OpenUrlException e) {
      exchange.text(
          400,
          XML,
          XmlWriter.DECLARATION
              + new XmlWriter()
                  .open("error", "code", e.code())
                  .text(context.words().say(e.reason()))
                  .finish());
    }
  }
}
