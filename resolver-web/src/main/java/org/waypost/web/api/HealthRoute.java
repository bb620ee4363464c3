package org.waypost.web.api;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Problem;
import org.waypost.registry.Registry;
import org.waypost.staff.usage.UsageStatistics;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.RequestContext;

/** {@code /health}: whether the node is up, and what is wrong with it. */
public record HealthRoute(Registry registry, UsageStatistics statistics) {
  private record Health(String status, int packages, long rows, List<ProblemJson> problems) {}

  /** Always 200, since a node with a stale file still answers readers and should keep them. */
  public void answer(Exchange exchange, RequestContext context) throws IOException {
    KnowledgeBase base = context.base();
    // Anyone may ask, so files are named without the server's own folders.
    String folder = base.setup().folder() + base.setup().folder().getFileSystem().getSeparator();
    List<ProblemJson> problems =
        base.problems().stream()
            .map(problem -> ProblemJson.of(problem, problem.file().replace(folder, "")))
            .toList();

    if (registry.isDown() || statistics.isFailing()) {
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
}
