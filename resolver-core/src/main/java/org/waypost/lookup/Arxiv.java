package org.waypost.lookup;

import java.util.concurrent.CompletableFuture;
import org.waypost.citation.ArxivId;
import org.waypost.openurl.Description;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;

/** arXiv's Atom API. */
record Arxiv(Endpoint endpoint) {

  CompletableFuture<Answer> work(String versioned) {
    String id = ArxivId.withoutVersion(versioned);
    return endpoint.ask(
        "/api/query?id_list=" + id, reply -> read(id, Replies.xml(reply, "feed").at("entry")));
  }

  private static Answer read(String id, XmlElement entry) {
    String address = entry.at("id").text();
    // An error comes as an entry too.
    if (!address.contains("/abs/")) return Answer.NOTHING;
    if (!ArxivId.withoutVersion(address).endsWith("/" + id)) {
      return Replies.mismatch(Provider.ARXIV, id, address);
    }
    Description description =
        new Description()
            .with("genre", "preprint")
            .with("atitle", entry.at("title").text())
            .with("date", Text.before(entry.at("published").text(), 'T'))
            .with("doi", entry.at("doi").text());
    entry.all("author/name").stream()
        .limit(Work.MOST_AUTHORS)
        .forEach(name -> description.with("au", name.text()));
    return Answer.of(Work.of(description, false));
  }
}
