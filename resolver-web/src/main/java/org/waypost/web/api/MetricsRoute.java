package org.waypost.web.api;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.waypost.app.Metrics;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;

/** {@code /metrics}, for a Prometheus on this machine or at an address that the settings name. */
public record MetricsRoute(Metrics metrics) {
  private static final List<String> FORWARDING =
      List.of(
          "X-Forwarded-For",
          "Forwarded",
          "X-Real-IP",
          "X-Forwarded-Host",
          "X-Forwarded-Proto",
          "Via");

  public void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    // A reverse proxy on this machine comes from loopback too.
    boolean forwarded =
        FORWARDING.stream().anyMatch(name -> exchange.request().getHeader(name) != null);
    String peer = exchange.request().getRemoteAddr();
    if (forwarded
        || !(InetAddress.getByName(peer).isLoopbackAddress()
            || context.settings().metricsReaders().contains(exchange.address()))) {
      throw new Refusal(ErrorCode.NOT_FROM_HERE);
    }
    exchange.text(200, "text/plain;version=0.0.4;charset=utf-8", metrics.scrape());
  }
}
