package org.waypost.lookup;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.waypost.citation.ArxivId;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.openurl.CitationFields;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;

/** Looks up a preprint in arXiv's Atom API. */
final class ArxivLookup implements LookupService {
  private static final Profile PROFILE =
      new Profile(
          "arXiv",
          "https://export.arxiv.org",
          Role.PREPRINTS,
          Tag.ARXIV,
          new CallLimits(1, Duration.ofSeconds(3), 1),
          Token.NONE);

  @Override
  public Profile profile() {
    return PROFILE;
  }

  /**
   * arXiv allows one call in three seconds, so it is asked only about citations without a DOI or an
   * ISSN.
   */
  @Override
  public boolean isWorthAsking(String id, Citation cited) {
    return !cited.has(Tag.DOI) && cited.issns().isEmpty();
  }

  @Override
  public CompletableFuture<LookupAnswer> find(String versioned, LookupEndpoint endpoint) {
    String id = ArxivId.withoutVersion(versioned);
    return endpoint.ask(
        "/api/query?id_list=" + id, reply -> read(id, ReplyParsing.xml(reply, "feed").at("entry")));
  }

  private static LookupAnswer read(String id, XmlElement entry) {
    String address = entry.at("id").text();
    // An error comes as an entry too.
    if (!address.contains("/abs/")) return LookupAnswer.NOTHING;
    if (!ArxivId.withoutVersion(address).endsWith("/" + id)) {
      return ReplyParsing.mismatch(Provider.ARXIV, id, address);
    }
    CitationFields fields =
        new CitationFields()
            .with("genre", "preprint")
            .with("atitle", entry.at("title").text())
            .with("date", Text.before(entry.at("published").text(), 'T'))
            .with("doi", entry.at("doi").text());
    entry.all("author/name").stream()
        .limit(WorkRecord.MOST_AUTHORS)
        .forEach(name -> fields.with("au", name.text()));
    return LookupAnswer.of(WorkRecord.of(fields, false));
  }
}
