package org.waypost.lookup;

import static org.waypost.lookup.ReplyParsing.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.openurl.CitationFields;
import org.waypost.text.PercentEncoding;

/** Looks up the DOIs that Crossref does not know in DataCite's REST API. */
final class DataCiteLookup implements LookupService {
  private static final Profile PROFILE =
      new Profile(
          "DataCite",
          "https://api.datacite.org",
          Role.DOI_REGISTRY,
          Tag.DOI,
          new CallLimits(1000, Duration.ofMinutes(5), 3),
          Token.NONE);

  @Override
  public Profile profile() {
    return PROFILE;
  }

  @Override
  public CompletableFuture<LookupAnswer> find(String doi, LookupEndpoint endpoint) {
    return endpoint.ask(
        "/dois/" + PercentEncoding.path(doi),
        reply -> LookupAnswer.of(read(ReplyParsing.json(reply, "/data/attributes"))));
  }

  private static WorkRecord read(JsonNode work) {
    JsonNode container = work.path("container");
    boolean inJournal = text(container.path("identifierType")).equals("ISSN");
    Genre genre =
        switch (text(work.at("/types/resourceTypeGeneral"))) {
          case "JournalArticle" -> Genre.ARTICLE;
          case "Preprint" -> Genre.PREPRINT;
          case "ConferencePaper" -> Genre.PROCEEDING;
          case "BookChapter" -> Genre.BOOKITEM;
          case "Book" -> Genre.BOOK;
          case "Dissertation" -> Genre.DISSERTATION;
          case "Report" -> Genre.REPORT;
          case "Text" -> inJournal ? Genre.ARTICLE : Genre.DOCUMENT;
          default -> Genre.DOCUMENT;
        };
    CitationFields fields =
        new CitationFields()
            .with("genre", genre.key())
            .with(genre.isPart() ? "atitle" : "title", text(work.at("/titles/0/title")))
            .with("date", text(work.path("publicationYear")))
            .with("pub", text(work.path("publisher")));
    // A data set's container is the journal that it accompanies, which does not hold it.
    if (genre.isPart()) {
      fields
          .with("title", text(container.path("title")))
          .with("issn", inJournal ? text(container.path("identifier")) : "")
          .with("volume", text(container.path("volume")))
          .with("issue", text(container.path("issue")))
          .with("spage", text(container.path("firstPage")))
          .with("epage", text(container.path("lastPage")));
    }
    ReplyParsing.first(WorkRecord.MOST_AUTHORS, work.path("creators"))
        .forEach(
            creator ->
                fields.with(
                    text(creator.path("nameType")).equals("Organizational") ? "aucorp" : "au",
                    text(creator.path("name"))));
    return WorkRecord.of(fields, false);
  }
}
