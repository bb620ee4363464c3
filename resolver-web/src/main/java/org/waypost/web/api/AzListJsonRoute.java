package org.waypost.web.api;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Issn;
import org.waypost.holdings.YearRange;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.AzListPage;
import org.waypost.web.reader.AzListRoute;

/** {@code /api/titles}: the A-to-Z list as JSON. */
public final class AzListJsonRoute {
  private record Titles(int total, int page, int pages, List<Title> titles) {}

  private record Title(
      String title, List<String> issns, String coverage, List<Run> online, String url) {}

  private record Run(int from, @Nullable Integer to) {}

  private AzListJsonRoute() {}

  public static void answer(Exchange exchange, RequestContext context) throws IOException, Refusal {
    AzListPage found = AzListRoute.find(exchange, context);
    List<Title> titles =
        found.found().journals().stream()
            .map(
                journal ->
                    new Title(
                        journal.title(),
                        journal.issns().stream().map(Issn::toString).toList(),
                        context.words().say(journal.coverage()),
                        journal.online().stream()
                            .map(
                                run ->
                                    new Run(
                                        run.from(),
                                        run.to() == YearRange.ONGOING ? null : run.to()))
                            .toList(),
                        context.page().site() + "/sfxmenu?" + found.query(journal)))
            .toList();
    exchange.json(
        200, Json.of(new Titles(found.found().total(), found.number(), found.pages(), titles)));
  }
}
