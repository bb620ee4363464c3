package org.waypost.web;

import static org.waypost.web.http.Route.Format.HTML;
import static org.waypost.web.http.Route.Format.JSON;
import static org.waypost.web.http.Route.Format.SOAP;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.config.Settings;
import org.waypost.text.Text;
import org.waypost.web.admin.StaffRoutes;
import org.waypost.web.api.ApiRoutes;
import org.waypost.web.api.MetricsRoute;
import org.waypost.web.api.ScholarRoutes;
import org.waypost.web.api.SoapRoute;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.Route;
import org.waypost.web.http.Route.Lane;
import org.waypost.web.page.Templates;
import org.waypost.web.reader.AzListRoutes;
import org.waypost.web.reader.CitationFormRoutes;
import org.waypost.web.reader.CiteRoute;
import org.waypost.web.reader.MenuRoute;
import org.waypost.web.reader.ProblemRoutes;
import org.waypost.web.registry.CookiePusher;
import org.waypost.web.registry.JournalRoute;
import org.waypost.web.registry.OaiRoute;
import org.waypost.web.registry.PersistentIdRoute;
import org.waypost.web.registry.SearchRoutes;

/** Every path that the server answers. */
final class Routes {
  /** The name is the route's usual path, which stands for it in metrics and the log. */
  record Entry(String name, Route.Format format, Lane lane, Route route) {}

  /** The name of all paths that lead nowhere. */
  static final String UNKNOWN = "unknown";

  private final Map<String, Entry> byPath = new HashMap<>();

  Routes() {
    // Libraries often register the bare host as their resolver's address.
    add(HTML, Lane.LINK, MenuRoute::answer, "/sfxmenu", "");
    add(HTML, new ProblemRoutes()::problem, "/problem");
    add(HTML, ProblemRoutes::click, "/click");
    add(HTML, CitationFormRoutes::find, "/find");
    add(HTML, CitationFormRoutes::prefilled, "/cgi/core/citation-linker.cgi", "/fetchitem");
    add(HTML, AzListRoutes::page, "/az", "/az/default", "/journalsearch");
    add(HTML, CiteRoute::answer, "/cite");
    add(HTML, exchange -> exchange.html(200, Templates.tools(exchange.page())), "/tools");
    add(HTML, SearchRoutes::page, "/search");
    add(HTML, SearchRoutes::feed, "/feed");
    add(HTML, SearchRoutes::description, "/opensearch.xml");
    add(HTML, JournalRoute::answer, "/journals");
    add(HTML, OaiRoute::answer, "/oai");
    add(HTML, CookiePusher::answer, "/cookiepusher");
    add(JSON, SearchRoutes::json, "/api/records");
    add(JSON, Lane.LINK, ApiRoutes::resolve, "/api/resolve");
    add(JSON, AzListRoutes::json, "/api/titles");
    add(JSON, ApiRoutes::description, "/api/openapi.json");
    add(JSON, Lane.MEMORY, ApiRoutes::health, "/health");
    add(SOAP, SoapRoute::answer, "/soap");
    add(HTML, ScholarRoutes::links, "/scholar/institutional_links.xml");
    add(HTML, Lane.METRICS, MetricsRoute::answer, "/metrics");
    asset(Assets::styles, "/assets/waypost.css");
    asset(Assets.file("staff.css", "text/css"), "/assets/staff.css");
    asset(Assets.file("suggest.js", "text/javascript"), "/assets/suggest.js");
    asset(Assets.file("clicks.js", "text/javascript"), "/assets/clicks.js");
    asset(Assets.file("icon.svg", "image/svg+xml"), "/assets/icon.svg");
    asset(Assets.file("button.svg", "image/svg+xml"), "/button.svg");
    asset(Assets.file("sfx.gif", "image/gif"), "/sfx.gif");
    asset(Assets::logo, "/assets/logo");
    asset(Assets::robots, "/robots.txt");
    new StaffRoutes().forEach((path, route) -> add(HTML, route, path));
  }

  private void asset(Route route, String path) {
    add(HTML, Lane.MEMORY, route, path);
  }

  private void add(Route.Format format, Route route, String... paths) {
    add(format, Lane.OTHER, route, paths);
  }

  private void add(Route.Format format, Lane lane, Route route, String... paths) {
    for (String path : paths) {
      byPath.put(path, new Entry(paths[0], format, lane, route));
    }
  }

  /** A reverse proxy may or may not take the prefix off, and SFX had its pages under its path. */
  Entry find(String requested, Settings settings) {
    String path = Text.stripEnd(requested, "/");
    Entry entry = exactly(path);
    if (entry != null) {
      return entry;
    }
    String inRoot = within(settings.library().rootPath(), path);
    return Stream.concat(
            Stream.of(inRoot),
            settings.paths().stream()
                .flatMap(old -> Stream.of(within(old, inRoot), within(old, path))))
        .flatMap(each -> Stream.ofNullable(exactly(each)))
        .findFirst()
        .orElse(
            new Entry(
                UNKNOWN,
                inRoot.startsWith("/api/") ? JSON : HTML,
                Lane.OTHER,
                exchange -> {
                  throw new Refusal(ErrorCode.NOT_FOUND);
                }));
  }

  private @Nullable Entry exactly(String path) {
    Entry entry = byPath.get(path);
    if (entry != null) {
      return entry;
    }
    if (path.startsWith("/id/")) {
      return new Entry(
          "/id",
          HTML,
          Lane.OTHER,
          exchange -> PersistentIdRoute.answer(exchange, path.substring("/id/".length())));
    }
    Matcher holdings = ScholarRoutes.HOLDINGS.matcher(path);
    return holdings.matches()
        ? new Entry(
            "/scholar/holdings",
            HTML,
            Lane.OTHER,
            exchange -> ScholarRoutes.holdings(exchange, Integer.parseInt(holdings.group(1))))
        : null;
  }

  private static String within(String prefix, String path) {
    return (path + "/").startsWith(prefix + "/") ? path.substring(prefix.length()) : path;
  }
}
