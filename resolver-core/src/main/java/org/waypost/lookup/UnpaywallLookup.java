package org.waypost.lookup;

import static org.waypost.lookup.ReplyParsing.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.citation.Version;
import org.waypost.net.FetchException;
import org.waypost.net.FetchFailure;
import org.waypost.openurl.CitationFields;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Looks up a DOI's open-access copies in Unpaywall. */
final class UnpaywallLookup implements LookupService {
  private static final Profile PROFILE =
      new Profile(
          "Unpaywall",
          "https://api.unpaywall.org",
          Role.FREE_COPIES,
          Tag.DOI,
          new CallLimits(100_000, Duration.ofDays(1), 8),
          Token.NONE);

  private static final int MOST_COPIES = 3;

  @Override
  public Profile profile() {
    return PROFILE;
  }

  @Override
  public CompletableFuture<LookupAnswer> find(String doi, LookupEndpoint endpoint) {
    return endpoint.ask(
        "/v2/"
            + PercentEncoding.path(doi)
            + "?email="
            + PercentEncoding.queryValue(endpoint.email()),
        reply -> read(doi, ReplyParsing.json(reply, "")));
  }

  private static LookupAnswer read(String doi, JsonNode work) throws FetchException {
    if (!work.path("doi").isTextual()) throw new FetchException(FetchFailure.GARBLED);
    if (!work.path("doi").asText().equalsIgnoreCase(doi)) {
      return ReplyParsing.mismatch(Provider.UNPAYWALL, doi, text(work.path("doi")));
    }
    List<OpenAccessCopy> copies =
        Stream.concat(
                Stream.of(work.path("best_oa_location")), work.path("oa_locations").valueStream())
            .filter(
                location ->
                    WebAddress.isValid(location.path("url").asText())
                        && location.path("url").asText().length() < 2000)
            .map(UnpaywallLookup::copy)
            .distinct()
            .limit(MOST_COPIES)
            .toList();
    // These fields can tell whether the DOI is the cited work's if Crossref does not answer. The
    // year is left out, since it is often the online one and would misjudge an embargo.
    Genre genre = CrossrefLookup.genre(text(work.path("genre")));
    Citation citation =
        new CitationFields()
            .with("genre", genre.key())
            .with(genre.isPart() ? "atitle" : "title", text(work.path("title")))
            .with("title", text(work.path("journal_name")))
            .with("issn", text(work.path("journal_issns")))
            .toCitation();
    return LookupAnswer.of(new WorkRecord(citation, Set.of(), false, copies));
  }

  private static OpenAccessCopy copy(JsonNode location) {
    String url = PercentEncoding.url(location.path("url").asText());
    String institution = Text.excerpt(text(location.path("repository_institution")));
    Version version =
        switch (text(location.path("version"))) {
          case "publishedVersion" -> Version.PUBLISHED;
          case "acceptedVersion" -> Version.ACCEPTED;
          case "submittedVersion" -> Version.PREPRINT;
          default -> null;
        };
    return new OpenAccessCopy(
        institution.isEmpty() ? WebAddress.host(url).replaceFirst("^www\\.", "") : institution,
        url,
        version);
  }
}
