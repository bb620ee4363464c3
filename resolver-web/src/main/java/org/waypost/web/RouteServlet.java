package org.waypost.web;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.config.KnowledgeBase;
import org.waypost.json.Json;
import org.waypost.openurl.OpenUrlException;
import org.waypost.page.CitationForm;
import org.waypost.page.Templates;

/** Runs a route, and is the one place where its failures become statuses. */
@SuppressWarnings("serial") // Embedded Jetty never serialises a servlet.
final class RouteServlet extends HttpServlet {
  private static final Logger LOG = LoggerFactory.getLogger(RouteServlet.class);
  private static final String METHODS = "GET, HEAD, POST, OPTIONS";

  enum Format {
    HTML,
    /** Open to scripts of any origin: nothing here depends on a cookie. */
    JSON
  }

  private final Supplier<KnowledgeBase> knowledge;
  private final Format format;
  private final Route route;

  RouteServlet(Supplier<KnowledgeBase> knowledge, Format format, Route route) {
    this.knowledge = knowledge;
    this.format = format;
    this.route = route;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Exchange exchange = new Exchange(request, response, knowledge.get());
    if (format == Format.JSON) response.setHeader("Access-Control-Allow-Origin", "*");
    try {
      switch (request.getMethod()) {
        case "GET", "HEAD", "POST" -> route.answer(exchange);
        case "OPTIONS" -> options(response);
        default -> {
          response.setHeader("Allow", METHODS);
          throw Refusal.of(405);
        }
      }
    } catch (OpenUrlException e) {
      if (format == Format.JSON) {
        exchange.json(400, Json.error(e.code(), exchange.words().say(e.reason())));
      } else {
        exchange.html(
            400,
            Templates.form(
                exchange.page(), new CitationForm(e.understood(), e.reason()), List.of()));
      }
    } catch (Refusal refusal) {
      refuse(exchange, refusal);
    } catch (RuntimeException e) {
      // The query stays out of the log, since it may name the reader.
      LOG.error("Cannot answer a request for {}", request.getServletPath(), e);
      refuse(exchange, Refusal.of(500));
    }
  }

  private void options(HttpServletResponse response) {
    response.setStatus(204);
    response.setHeader("Allow", METHODS);
    if (format == Format.JSON) {
      response.setHeader("Access-Control-Allow-Methods", METHODS);
      response.setHeader("Access-Control-Allow-Headers", "*");
    }
  }

  private void refuse(Exchange exchange, Refusal refusal) throws IOException {
    if (format == Format.JSON) {
      exchange.json(
          refusal.status(), Json.error(refusal.code(), exchange.words().say(refusal.reason())));
    } else {
      exchange.html(refusal.status(), Templates.error(exchange.page(), refusal.reason()));
    }
  }
}
