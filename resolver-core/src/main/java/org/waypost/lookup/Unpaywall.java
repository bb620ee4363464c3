package org.waypost.lookup;

import static org.waypost.lookup.Replies.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Version;
import org.waypost.net.FetchException;
import org.waypost.openurl.Description;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Unpaywall's list of the free copies of a DOI. */
record Unpaywall(Endpoint endpoint, String email) {
  private static final int MOST_COPIES = 3;

  CompletableFuture<Answer> copies(String doi) {
    return endpoint.ask(
        "/v2/" + PercentEncoding.path(doi) + "?email=" + PercentEncoding.queryValue(email),
        reply -> read(doi, Replies.json(reply, "")));
  }

  private static Answer read(String doi, JsonNode work) throws FetchException {
    if (!work.path("doi").isTextual()) throw new FetchException("garbled");
    if (!work.path("doi").asText().equalsIgnoreCase(doi)) {
      return Replies.mismatch(Provider.UNPAYWALL, doi, text(work.path("doi")));
    }
    List<OpenCopy> copies =
        Stream.concat(
                Stream.of(work.path("best_oa_location")), work.path("oa_locations").valueStream())
            .filter(
                location ->
                    WebAddress.isValid(location.path("url").asText())
                        && location.path("url").asText().length() < 2000)
            .map(Unpaywall::copy)
            .distinct()
            .limit(MOST_COPIES)
            .toList();
    // Enough to tell whether the DOI is the cited work's, should Crossref not answer. Its year is
    // often the online one, and would misjudge an embargo.
    Genre genre = Crossref.genre(text(work.path("genre")));
    Citation citation =
        new Description()
            .with("genre", genre.key())
            .with(genre.isPart() ? "atitle" : "title", text(work.path("title")))
            .with("title", text(work.path("journal_name")))
            .with("issn", text(work.path("journal_issns")))
            .toCitation();
    return Answer.of(new Work(citation, Set.of(), false, copies));
  }

  private static OpenCopy copy(JsonNode location) {
    String url = PercentEncoding.url(location.path("url").asText());
    String institution = Text.excerpt(text(location.path("repository_institution")));
    Version version =
        switch (text(location.path("version"))) {
          case "publishedVersion" -> Version.PUBLISHED;
          case "acceptedVersion" -> Version.ACCEPTED;
          case "submittedVersion" -> Version.PREPRINT;
          default -> null;
        };
    return new OpenCopy(
        institution.isEmpty() ? WebAddress.host(url).replaceFirst("^www\\.", "") : institution,
        url,
        version);
  }
}
