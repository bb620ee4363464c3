package org.waypost.web.api;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Problem;
import org.waypost.openurl.OpenUrl;
import org.waypost.openurl.OpenUrlException;
import org.waypost.staff.usage.Channel;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.Resources;
import org.yaml.snakeyaml.Yaml;

/** The routes that answer in JSON. */
public final class ApiRoutes {
  private record Health(String status, int packages, long rows, List<ProblemJson> problems) {}

  private ApiRoutes() {}

  public static void resolve(Exchange exchange) throws IOException, OpenUrlException, Refusal {
    KnowledgeBase base = exchange.base();
    OpenUrl request = exchange.query().read(base);

    exchange.json(
        200,
        ResolutionJson.write(
            exchange.count(exchange.resolve(request), Channel.JSON), exchange.words()));
  }

  /** Always 200, since a node with a stale file still answers readers and should keep them. */
  public static void health(Exchange exchange) throws IOException {
    KnowledgeBase base = exchange.base();
    // Anyone may ask, so files are named without the server's own folders.
    String folder = base.setup().folder() + base.setup().folder().getFileSystem().getSeparator();
    List<ProblemJson> problems =
        base.problems().stream()
            .map(problem -> ProblemJson.of(problem, problem.file().replace(folder, "")))
            .toList();

    if (exchange.registry().isDown() || exchange.app().statistics().isFailing()) {
      Problem down = Problem.error("database", 0, "is out of reach, so only holdings resolve");
      problems = Stream.concat(problems.stream(), Stream.of(ProblemJson.of(down))).toList();
    }
    exchange.json(
        200,
        Json.of(
            new Health(
                problems.isEmpty() ? "ok" : "degraded",
                base.packages().size(),
                base.rows(),
                problems)));
  }

  public static void description(Exchange exchange) throws IOException {
    Object description = new Yaml().load(Resources.text(ApiRoutes.class, "openapi.yaml"));
    exchange.json(200, Json.of(description));
  }
}
