package org.waypost.lookup;

import static java.util.Objects.requireNonNullElse;
import static org.waypost.lookup.ReplyParsing.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.waypost.citation.ArxivId;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.openurl.CitationFields;
import org.waypost.text.PercentEncoding;

/** Looks up a bibcode in the search API of the Astrophysics Data System. */
final class AdsLookup implements LookupService {
  private static final Profile PROFILE =
      new Profile(
          "ADS",
          "https://api.adsabs.harvard.edu",
          Role.INDEX,
          Tag.BIBCODE,
          new CallLimits(5000, Duration.ofDays(1), 3),
          Token.REQUIRED);

  @Override
  public Profile profile() {
    return PROFILE;
  }

  @Override
  public boolean isWorthAsking(String bibcode, Citation cited) {
    return !cited.has(Tag.DOI);
  }

  @Override
  public Map<String, String> headers(String token) {
    return Map.of("Authorization", "Bearer " + token);
  }

  /** Asks by {@code identifier}, which also finds a bibcode that has been superseded. */
  @Override
  public CompletableFuture<LookupAnswer> find(String bibcode, LookupEndpoint endpoint) {
    String query = "identifier:\"" + bibcode.replaceAll("[^\\w&.-]", "") + "\"";
    return endpoint.ask(
        "/v1/search/query?q="
            + PercentEncoding.queryValue(query)
            + "&rows=1&fl=bibcode,doctype,title,author,pub,volume,issue,page,year,doi",
        reply ->
            new LookupAnswer(
                ReplyParsing.first(1, ReplyParsing.json(reply, "/response/docs"))
                    .map(AdsLookup::read)
                    .toList(),
                null));
  }

  private static WorkRecord read(JsonNode work) {
    Genre genre =
        switch (text(work.path("doctype"))) {
          case "eprint" -> Genre.PREPRINT;
          case "inproceedings" -> Genre.PROCEEDING;
          case "inbook" -> Genre.BOOKITEM;
          case "book", "proceedings" -> Genre.BOOK;
          case "phdthesis", "mastersthesis" -> Genre.DISSERTATION;
          default -> Genre.ARTICLE;
        };
    CitationFields fields =
        new CitationFields()
            .with("genre", genre.key())
            .with(genre.isPart() ? "atitle" : "title", text(work.path("title")))
            .with("date", text(work.path("year")));
    if (genre != Genre.PREPRINT) {
      fields
          .with("title", text(work.path("pub")))
          .with("volume", text(work.path("volume")))
          .with("issue", text(work.path("issue")))
          .with("spage", text(work.path("page")));
    }
    for (JsonNode doi : work.path("doi")) {
      String preprint = ArxivId.within(doi.asText());
      fields.with(preprint == null ? "doi" : "arxiv", requireNonNullElse(preprint, doi.asText()));
    }
    ReplyParsing.first(WorkRecord.MOST_AUTHORS, work.path("author"))
        .forEach(author -> fields.with("au", text(author)));
    return WorkRecord.of(fields, false);
  }
}
