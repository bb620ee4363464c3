package org.waypost.web;

import static org.waypost.web.http.Route.Format.HTML;
import static org.waypost.web.http.Route.Format.JSON;
import static org.waypost.web.http.Route.Format.SOAP;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.app.Application;
import org.waypost.config.Settings;
import org.waypost.registry.Registry;
import org.waypost.text.Text;
import org.waypost.web.admin.StaffRoutes;
import org.waypost.web.api.ApiRoutes;
import org.waypost.web.api.AzListJsonRoute;
import org.waypost.web.api.HealthRoute;
import org.waypost.web.api.MetricsRoute;
import org.waypost.web.api.ScholarRoutes;
import org.waypost.web.api.SfxXmlRoute;
import org.waypost.web.api.SoapRoute;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.Route;
import org.waypost.web.http.Route.Lane;
import org.waypost.web.page.Templates;
import org.waypost.web.reader.AzListRoute;
import org.waypost.web.reader.CitationFormRoutes;
import org.waypost.web.reader.CiteRoute;
import org.waypost.web.reader.ClickRoute;
import org.waypost.web.reader.LanguageRoute;
import org.waypost.web.reader.LinkResolver;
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
  private final PersistentIdRoute identifiers;

  Routes(Application app) {
    LinkResolver links = new LinkResolver(app.metrics(), app.statistics());
    addReaderRoutes(links, app);
    addRegistryRoutes(app.registry());
    addApiRoutes(links, app);
    addAssets();
    new StaffRoutes(app).forEach((path, route) -> add(HTML, route, path));
    identifiers = new PersistentIdRoute(app.registry());
  }

  private void addReaderRoutes(LinkResolver links, Application app) {
    // Libraries often register the bare host as their resolver's address.
    add(HTML, Lane.LINK, new SfxXmlRoute(links, new MenuRoute(links)), "/sfxmenu", "");
    add(HTML, LanguageRoute::answer, "/language");
    add(HTML, ProblemRoutes::button, "/problem/start");
    add(HTML, new ProblemRoutes(app.staff())::form, "/problem");
    add(HTML, new ClickRoute(app.statistics())::answer, "/click");
    add(HTML, CitationFormRoutes::find, "/find");
    add(HTML, CitationFormRoutes::prefilled, "/cgi/core/citation-linker.cgi", "/fetchitem");
    add(HTML, AzListRoute::answer, "/az", "/az/default", "/journalsearch");
    add(HTML, CiteRoute::answer, "/cite");
    add(HTML, (exchange, context) -> exchange.html(200, Templates.tools(context.page())), "/tools");
  }

  private void addRegistryRoutes(Registry registry) {
    SearchRoutes search = new SearchRoutes(registry);
    add(HTML, search::page, "/search");
    add(HTML, search::feed, "/feed");
    add(HTML, search::description, "/opensearch.xml");
    add(JSON, search::json, "/api/records");
    add(HTML, new JournalRoute(registry)::answer, "/journals");
    add(HTML, new OaiRoute(registry)::answer, "/oai");
    add(HTML, CookiePusher::answer, "/cookiepusher");
  }

  private void addApiRoutes(LinkResolver links, Application app) {
    add(JSON, Lane.LINK, new ApiRoutes(links)::resolve, "/api/resolve");
    add(JSON, AzListJsonRoute::answer, "/api/titles");
    add(JSON, ApiRoutes::description, "/api/openapi.json");
    add(JSON, Lane.MEMORY, new HealthRoute(app.registry(), app.statistics())::answer, "/health");
    add(SOAP, new SoapRoute(links)::answer, "/soap");
    add(HTML, ScholarRoutes::links, "/scholar/institutional_links.xml");
    add(HTML, Lane.METRICS, new MetricsRoute(app.metrics())::answer, "/metrics");
  }

  private void addAssets() {
    asset(Assets::styles, "/assets/waypost.css");
    asset(Assets.file("staff.css", "text/css"), "/assets/staff.css");
    asset(Assets.file("suggest.js", "text/javascript"), "/assets/suggest.js");
    asset(Assets.file("clicks.js", "text/javascript"), "/assets/clicks.js");
    asset(Assets.file("icon.svg", "image/svg+xml"), "/assets/icon.svg");
    asset(Assets.file("button.svg", "image/svg+xml"), "/button.svg");
    asset(Assets.file("sfx.gif", "image/gif"), "/sfx.gif");
    asset(Assets::logo, "/assets/logo");
    asset(Assets::robots, "/robots.txt");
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
                (exchange, context) -> {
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
          (exchange, context) ->
              identifiers.answer(exchange, context, path.substring("/id/".length())));
    }
    Matcher holdings = ScholarRoutes.HOLDINGS.matcher(path);
    return holdings.matches()
        ? new Entry(
            "/scholar/holdings",
            HTML,
            Lane.OTHER,
            (exchange, context) ->
                ScholarRoutes.holdings(exchange, context, Integer.parseInt(holdings.group(1))))
        : null;
  }

  private static String within(String prefix, String path) {
    return (path + "/").startsWith(prefix + "/") ? path.substring(prefix.length()) : path;
  }
}
