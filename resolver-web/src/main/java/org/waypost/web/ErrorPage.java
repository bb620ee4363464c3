package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Setup;
import org.waypost.web.api.Json;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Route;
import org.waypost.web.page.PageContext;
import org.waypost.web.page.Templates;

/**
 * Our own page for what Jetty refuses before any route sees it, such as an overlong address, and
 * for overload.
 */
record ErrorPage(Supplier<KnowledgeBase> knowledge, RequestRecorder recorder)
    implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    send(
        request,
        response,
        callback,
        Routes.UNKNOWN,
        Route.Format.HTML,
        ErrorCode.of(response.getStatus()));
    return true;
  }

  void overloaded(Request request, Response response, Callback callback, Routes.Entry entry) {
    response.setStatus(503);
    response.getHeaders().put(HttpHeader.RETRY_AFTER, "2");
    send(request, response, callback, entry.name(), entry.format(), ErrorCode.BUSY);
  }

  private void send(
      Request request,
      Response response,
      Callback callback,
      String route,
      Route.Format format,
      ErrorCode error) {
    recorder.record(request, route, response.getStatus(), null);
    Setup setup = knowledge.get().setup();
    PageContext page =
        PageContext.of(
            setup
                .languages()
                .accepted(
                    requireNonNullElse(request.getHeaders().get(HttpHeader.ACCEPT_LANGUAGE), "")),
            setup,
            "",
            "",
            false);
    SecurityHeaders.addTo(response.getHeaders());
    if (format == Route.Format.JSON) {
      response
          .getHeaders()
          .put(HttpHeader.CONTENT_TYPE, "application/json")
          .put("Access-Control-Allow-Origin", "*");
      response.write(
          true, UTF_8.encode(Json.error(error.key(), page.say(error.reason()))), callback);
      return;
    }
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/html;charset=utf-8");
    ByteBuffer html = Templates.error(page, error.reason());
    // Copied, because this write may end after the thread has moved on.
    response.write(true, BufferUtil.copy(html), callback);
  }
}
