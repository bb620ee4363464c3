package org.waypost.lookup;

import static org.waypost.lookup.ReplyParsing.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.citation.ArxivId;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.openurl.CitationFields;
import org.waypost.text.PercentEncoding;

/** Looks up DOIs, and searches for works, in Crossref's REST API. */
final class CrossrefLookup implements LookupService.Searchable {
  private static final Profile PROFILE =
      new Profile(
          "Crossref",
          "https://api.crossref.org",
          Role.DOI_REGISTRY,
          Tag.DOI,
          new CallLimits(10, Duration.ofSeconds(1), 3),
          Token.NONE);

  private static final Set<String> RETRACTIONS = Set.of("retraction", "withdrawal", "removal");
  private static final String SELECTED =
      "DOI,type,title,subtitle,container-title,ISSN,ISBN,volume,issue,page,author,issued,published-print,published-online";

  @Override
  public Profile profile() {
    return PROFILE;
  }

  @Override
  public boolean isWorthAsking(String doi, Citation cited) {
    return ArxivId.within(doi) == null;
  }

  @Override
  public CallLimits searchLimits() {
    return new CallLimits(3, Duration.ofSeconds(1), 3);
  }

  @Override
  public CompletableFuture<LookupAnswer> find(String doi, LookupEndpoint endpoint) {
    return endpoint.ask(
        "/works/"
            + PercentEncoding.path(doi)
            + "?mailto="
            + PercentEncoding.queryValue(endpoint.email()),
        reply -> LookupAnswer.of(read(ReplyParsing.json(reply, "/message"))));
  }

  @Override
  public CompletableFuture<LookupAnswer> search(String words, LookupEndpoint endpoint) {
    return endpoint.ask(
        "/works?query.bibliographic="
            + PercentEncoding.queryValue(words)
            + "&rows=5&select="
            + SELECTED
            + "&mailto="
            + PercentEncoding.queryValue(endpoint.email()),
        reply ->
            new LookupAnswer(
                ReplyParsing.first(5, ReplyParsing.json(reply, "/message/items"))
                    .map(CrossrefLookup::read)
                    .toList(),
                null));
  }

  private static WorkRecord read(JsonNode work) {
    Genre genre = genre(text(work.path("type")));
    String title = text(work.path("title"));
    String subtitle = text(work.path("subtitle"));
    JsonNode containers = work.path("container-title");
    CitationFields fields =
        new CitationFields()
            .with("genre", genre.key())
            .with("doi", work.path("DOI").asText())
            .with(
                genre.isPart() ? "atitle" : "title",
                subtitle.isEmpty() || title.contains(subtitle) ? title : title + ": " + subtitle)
            // A chapter names its series first and its book last.
            .with(
                "title",
                text(genre == Genre.ARTICLE ? containers : containers.path(containers.size() - 1)))
            .with("volume", text(work.path("volume")))
            .with("issue", text(work.path("issue")))
            .with("pages", text(work.path("page")))
            .with("artnum", text(work.path("article-number")))
            .with("pub", text(work.path("publisher")));
    for (JsonNode issn : work.path("issn-type")) {
      fields.with(
          text(issn.path("type")).equals("electronic") ? "eissn" : "issn",
          text(issn.path("value")));
    }
    work.path("ISSN").forEach(issn -> fields.with("issn", text(issn)));
    work.path("ISBN").forEach(isbn -> fields.with("isbn", text(isbn)));
    ReplyParsing.first(WorkRecord.MOST_AUTHORS, work.path("author"))
        .forEach(
            author ->
                fields.with(
                    author.has("family") ? "au" : "aucorp",
                    ReplyParsing.name(
                        text(author.path(author.has("family") ? "family" : "name")),
                        text(author.path("given")))));
    // Coverage goes by the printed issue, so that date comes first.
    List<PartialDate> dates =
        Stream.of("published-print", "issued", "published-online")
            .map(key -> work.path(key).at("/date-parts/0"))
            .flatMap(
                parts ->
                    Stream.ofNullable(
                        PartialDate.asFarAsValid(
                            parts.path(0).asInt(), parts.path(1).asInt(), parts.path(2).asInt())))
            .toList();
    if (!dates.isEmpty()) fields.with("date", dates.get(0).toString());
    boolean retracted =
        work.path("updated-by")
            .valueStream()
            .anyMatch(update -> RETRACTIONS.contains(text(update.path("type"))));
    return new WorkRecord(
        fields.toCitation(),
        dates.stream().map(PartialDate::year).collect(Collectors.toSet()),
        retracted,
        List.of());
  }

  static Genre genre(String type) {
    return switch (type) {
      case "journal-article" -> Genre.ARTICLE;
      case "book-chapter", "book-section", "book-part", "reference-entry" -> Genre.BOOKITEM;
      case "proceedings-article" -> Genre.PROCEEDING;
      case "posted-content" -> Genre.PREPRINT;
      case "book", "monograph", "edited-book", "reference-book" -> Genre.BOOK;
      case "journal", "journal-issue", "journal-volume" -> Genre.JOURNAL;
      case "proceedings" -> Genre.CONFERENCE;
      case "dissertation" -> Genre.DISSERTATION;
      case "report" -> Genre.REPORT;
      default -> Genre.DOCUMENT;
    };
  }
}
