package org.waypost.web.reader;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrlException;
import org.waypost.resolve.Resolution;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.CitationExports;
import org.waypost.web.page.Templates;

/** {@code /cite}: a citation in the common styles, or as a file for a reference manager. */
public final class CiteRoute {
  private CiteRoute() {}

  public static void answer(Exchange exchange, RequestContext context)
      throws IOException, OpenUrlException, Refusal {
    KnowledgeBase base = context.base();
    List<Citation> citations =
        LinkResolver.resolve(context, exchange.query().read(base), exchange.address(), false)
            .stream()
            .map(Resolution::trusted)
            .toList();
    switch (exchange.parameters().get("format")) {
      case "ris" ->
          download(
              exchange,
              "ris",
              "application/x-research-info-systems",
              citations.stream().map(CitationExports::ris));
      case "bibtex" ->
          download(
              exchange,
              "bib",
              "application/x-bibtex",
              citations.stream().map(CitationExports::bibtex));
      default -> exchange.html(200, Templates.cite(context.page(), citations.get(0)));
    }
  }

  public static void download(
      Exchange exchange, String extension, String type, Stream<String> records) throws IOException {
    exchange
        .response()
        .setHeader("Content-Disposition", "attachment; filename=citation." + extension);
    exchange.text(200, type + ";charset=utf-8", records.collect(Collectors.joining()));
  }
}
