package org.waypost;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.openurl.OpenUrlException;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.text.Text;

/** A library's configuration folder for a test. Tables are written with "|" between the cells. */
public record TestLibrary(Path folder) {
  public static final LocalDate TODAY = LocalDate.of(2025, 6, 15);
  public static final String HEADER =
      "publication_title|print_identifier|title_url|date_first_issue_online|date_last_issue_online|embargo_info\n";
  public static final String HARBOUR =
      HEADER + "Harbour Studies|1234-5679|https://acme.example/harbour|1990||\n";

  public TestLibrary(Path folder) {
    this.folder = folder;
    write(
        "targets/acme.yaml",
        """
        id: acme
        name: Acme Journals
        hosts: [acme.example]
        links:
          - {level: article, url: "https://acme.example/doi/${doi}"}
          - {level: article, url: "https://acme.example/${issn}?v=${volume}[&i=${issue}]&p=${spage}"}
          - {level: issue, url: "https://acme.example/${issn}/${volume}/${issue}"}
          - {level: volume, url: "https://acme.example/${issn}/${volume}"}
        examples:
          - {openurl: "id=doi:10.5555/abc", url: "https://acme.example/doi/10.5555/abc"}
        """);
  }

  public TestLibrary write(String name, String text) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TestLibrary settings(String yaml) {
    return write("waypost.yaml", yaml);
  }

  public TestLibrary holdings(String id, String table) {
    return write("holdings/" + id + ".txt", table.replace('|', '\t'));
  }

  public KnowledgeBaseLoader loader() {
    return new KnowledgeBaseLoader(
        folder,
        Clock.fixed(TODAY.atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC),
        null,
        false);
  }

  public Resolution resolve(String query) {
    try {
      return loader().load().resolve(query).get(0);
    } catch (OpenUrlException e) {
      throw new AssertionError(e);
    }
  }

  /** The links that come from holdings, the best first. */
  public List<Service> copies(String query) {
    return resolve(query).services().stream()
        .filter(service -> service.packageId() != null)
        .toList();
  }

  /** "certain", "uncertain", the reason why the first row was left out, or "unmatched". */
  public String verdict(String query) {
    Resolution resolution = resolve(query);
    return Stream.concat(
            resolution.services().stream()
                .filter(each -> each.packageId() != null)
                .map(each -> each.certain() ? "certain" : "uncertain"),
            resolution.excluded().stream().map(each -> Text.key(each.reason())))
        .findFirst()
        .orElse("unmatched");
  }
}
