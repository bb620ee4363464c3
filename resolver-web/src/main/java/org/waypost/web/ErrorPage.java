package org.waypost.web;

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
import org.waypost.page.Page;
import org.waypost.page.Templates;

/** Our own page for what Jetty refuses before any route sees it, such as an overlong address. */
record ErrorPage(Supplier<KnowledgeBase> knowledge) implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Setup setup = knowledge.get().setup();
    Page page =
        Page.of(
            setup
                .languages()
                .accepted(
                    requireNonNullElse(request.getHeaders().get(HttpHeader.ACCEPT_LANGUAGE), "")),
            setup,
            "",
            false);
    SecurityHeaders.addTo(response.getHeaders());
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/html;charset=utf-8");
    ByteBuffer html = Templates.error(page, Refusal.of(response.getStatus()).reason());
    // Copied, because this write may end after the thread has moved on.
    response.write(true, BufferUtil.copy(html), callback);
    return true;
  }
}
