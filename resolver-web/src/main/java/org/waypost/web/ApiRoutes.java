package org.waypost.web;

import java.io.IOException;
import java.util.List;
import org.waypost.config.KnowledgeBase;
import org.waypost.json.Json;
import org.waypost.json.ProblemJson;
import org.waypost.json.ResolutionJson;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;

/** The routes that answer in JSON. */
final class ApiRoutes {
  private record Health(String status, int packages, long rows, List<ProblemJson> problems) {}

  private ApiRoutes() {}

  static void resolve(Exchange exchange) throws IOException, OpenUrlException, Refusal {
    KnowledgeBase base = exchange.base();
    OpenUrl request = RawQuery.of(exchange.request()).read(base);
    exchange.response().setHeader("Cache-Control", "private, no-cache");
    exchange.json(
        200,
        ResolutionJson.write(
            base.resolver().resolve(request, exchange.address()), exchange.words()));
  }

  /** Always 200, since a node with a stale file still answers readers and should keep them. */
  static void health(Exchange exchange) throws IOException {
    KnowledgeBase base = exchange.base();
    // Anyone may ask, so files are named without the server's own folders.
    String folder = base.setup().folder() + base.setup().folder().getFileSystem().getSeparator();
    List<ProblemJson> problems =
        base.problems().stream()
            .map(problem -> ProblemJson.of(problem, problem.file().replace(folder, "")))
            .toList();
    exchange.response().setHeader("Cache-Control", "no-store");
    exchange.json(
        200,
        Json.of(
            new Health(
                problems.isEmpty() ? "ok" : "degraded",
                base.packages().size(),
                base.rows(),
                problems)));
  }
}
