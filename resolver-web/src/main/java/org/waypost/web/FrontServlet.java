package org.waypost.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.eclipse.jetty.ee11.servlet.ServletContextRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.app.Application;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Settings;
import org.waypost.openurl.OpenUrlException;
import org.waypost.store.StoreException;
import org.waypost.text.Phrase;
import org.waypost.web.api.Json;
import org.waypost.web.api.SoapFault;
import org.waypost.web.api.SoapRoute;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.http.Route.Format;
import org.waypost.web.page.CitationForm;
import org.waypost.web.page.Templates;

/** Runs the route for each request, and is the one place where failures become statuses. */
@SuppressWarnings("serial") // Embedded Jetty never serialises a servlet.
final class FrontServlet extends HttpServlet {
  private static final Logger LOG = LoggerFactory.getLogger(FrontServlet.class);
  private static final String METHODS = "GET, HEAD, POST, OPTIONS";

  private final Application app;
  private final Routes routes;
  private final RequestRecorder recorder;

  FrontServlet(Routes routes, RequestRecorder recorder, Application app) {
    this.recorder = recorder;
    this.routes = routes;
    this.app = app;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    KnowledgeBase base = app.knowledge().get();
    Settings settings = base.settings();
    Exchange exchange =
        new Exchange(
            request,
            response,
            settings.trustedProxies(),
            requireNonNullElse(settings.library().baseUrl(), "").startsWith("https:"));
    RequestContext context = new RequestContext(exchange, base, app.registry().isShown(settings));
    Routes.Entry entry = routes.find(request.getServletPath(), settings);
    try {
      answer(exchange, context, entry);
    } finally {
      recorder.record(
          ServletContextRequest.getServletContextRequest(request),
          entry.name(),
          response.getStatus(),
          context.outcome());
    }
  }

  private void answer(Exchange exchange, RequestContext context, Routes.Entry entry)
      throws IOException {
    HttpServletRequest request = exchange.request();
    HttpServletResponse response = exchange.response();
    Format format = entry.format();
    if (format == Format.JSON) {
      response.setHeader("Access-Control-Allow-Origin", "*");
    }
    try {
      switch (request.getMethod()) {
        case "GET", "HEAD", "POST" -> entry.route().answer(exchange, context);
        case "OPTIONS" -> options(response, format);
        default -> {
          response.setHeader("Allow", METHODS);
          throw new Refusal(ErrorCode.WRONG_METHOD);
        }
      }
    } catch (OpenUrlException e) {
      if (format == Format.HTML) {
        exchange.html(
            400, Templates.form(context.page(), new CitationForm(e.understood(), "", e.reason())));
      } else {
        refuse(exchange, context, format, 400, e.code(), e.reason());
      }
    } catch (Refusal refusal) {
      refuse(exchange, context, format, refusal.code(), refusal.code().reason());
    } catch (StoreException e) {
      if (!app.registry().isDown()) {
        LOG.warn("{}", e.getMessage());
      }
      response.setHeader("Retry-After", "10");
      refuse(
          exchange,
          context,
          format,
          ErrorCode.UNAVAILABLE,
          Phrase.of(
              entry.name().matches("/admin.*|/problem")
                  ? "error.no-database"
                  : "error.unavailable"));
    } catch (RuntimeException e) {
      // The query stays out of the log, since it may name the reader.
      LOG.error("Cannot answer a request for {}", request.getServletPath(), e);
      refuse(exchange, context, format, ErrorCode.INTERNAL, ErrorCode.INTERNAL.reason());
    }
  }

  private static void options(HttpServletResponse response, Format format) {
    response.setStatus(204);
    response.setHeader("Allow", METHODS);
    if (format == Format.JSON) {
      response.setHeader("Access-Control-Allow-Methods", METHODS);
      response.setHeader("Access-Control-Allow-Headers", "*");
    }
  }

  private static void refuse(
      Exchange exchange, RequestContext context, Format format, ErrorCode code, Phrase reason)
      throws IOException {
    refuse(exchange, context, format, code.status(), code.key(), reason);
  }

  private static void refuse(
      Exchange exchange,
      RequestContext context,
      Format format,
      int status,
      String code,
      Phrase reason)
      throws IOException {
    String message = context.words().say(reason);
    switch (format) {
      case HTML -> exchange.html(status, Templates.error(context.page(), reason));
      case JSON -> exchange.json(status, Json.error(code, message));
      // SOAP sends every fault with 500; only what is wrong with the HTTP keeps its status.
      case SOAP ->
          exchange.text(
              status == 400 ? 500 : status,
              SoapRoute.TYPE,
              new SoapFault(
                      status == 500 ? SoapFault.Code.SERVER : SoapFault.Code.CLIENT, code, message)
                  .toXml());
    }
  }
}
