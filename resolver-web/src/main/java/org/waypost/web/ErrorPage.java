package org.waypost.web;

import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Library;
import org.waypost.page.Page;
import org.waypost.page.Templates;
import org.waypost.text.Wording;

/** Our own page for what Jetty refuses before any route sees it, such as an overlong address. */
record ErrorPage(Supplier<KnowledgeBase> knowledge) implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Library library = knowledge.get().settings().library();
    Page page = new Page(Wording.ENGLISH, library, library.rootPath());
    SecurityHeaders.addTo(response.getHeaders());
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/html;charset=utf-8");
    response.write(
        true, Templates.error(page, Refusal.of(response.getStatus()).reason()), callback);
    return true;
  }
}
