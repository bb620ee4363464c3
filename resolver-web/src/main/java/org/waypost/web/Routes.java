package org.waypost.web;

import java.util.function.Supplier;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.waypost.config.KnowledgeBase;
import org.waypost.web.RouteServlet.Format;

/** Every path that the server answers. */
final class Routes {
  private final ServletContextHandler context = new ServletContextHandler();
  private final Supplier<KnowledgeBase> knowledge;

  private Routes(Supplier<KnowledgeBase> knowledge) {
    this.knowledge = knowledge;
    // Libraries often register the bare host as their resolver's address.
    add("", Format.HTML, MenuRoute::answer);
    add("/sfxmenu", Format.HTML, MenuRoute::answer);
    add("/api/resolve", Format.JSON, ApiRoutes::resolve);
    add("/health", Format.JSON, ApiRoutes::health);
    add("/assets/waypost.css", Format.HTML, new Asset("waypost.css", "text/css;charset=utf-8"));
    add("/assets/icon.svg", Format.HTML, new Asset("icon.svg", "image/svg+xml"));
    add("/api/*", Format.JSON, Routes::notFound);
    add("/", Format.HTML, Routes::notFound);
  }

  static ServletContextHandler of(Supplier<KnowledgeBase> knowledge) {
    return new Routes(knowledge).context;
  }

  private void add(String path, Format format, Route route) {
    context.addServlet(new RouteServlet(knowledge, format, route), path);
  }

  private static void notFound(Exchange exchange) throws Refusal {
    throw Refusal.of(404);
  }
}
