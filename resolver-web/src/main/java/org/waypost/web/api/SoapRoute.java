package org.waypost.web.api;

import java.io.IOException;
import org.apache.commons.text.StringEscapeUtils;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.staff.usage.Channel;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RawQuery;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.Resources;
import org.waypost.web.reader.LinkResolver;

/** {@code /soap}: the operation by POST, and its WSDL by GET. */
public record SoapRoute(LinkResolver links) {
  public static final String TYPE = "text/xml;charset=utf-8";

  public void answer(Exchange exchange, RequestContext context)
      throws IOException, OpenUrlException, Refusal {
    if (!exchange.isPost()) {
      exchange.text(
          200,
          TYPE,
          Resources.text(SoapRoute.class, "resolver.wsdl")
              .replace("SITE", StringEscapeUtils.escapeXml10(context.page().site())));
      return;
    }
    try {
      KnowledgeBase base = context.base();
      OpenUrl request =
          base.reader().read(SoapMessages.openUrl(exchange.body(), RawQuery.charset(exchange)));
      exchange.text(
          200,
          TYPE,
          SoapMessages.response(
              links.answer(exchange, context, request, Channel.SOAP), context.words()));
    } catch (SoapFault fault) {
      exchange.text(500, TYPE, fault.toXml());
    }
  }
}
