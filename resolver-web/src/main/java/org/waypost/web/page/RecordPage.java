package org.waypost.web.page;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.openurl.OpenUrlWriter;
import org.waypost.registry.Journals;
import org.waypost.registry.export.MetadataFormat;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.LanguageCodes;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RecordCitations;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/**
 * A record as a reader sees it.
 *
 * @param resolver the visitor's own, or empty
 */
public record RecordPage(
    PageContext page, RegistryRecord item, RecordAddresses naming, String resolver) {
  private static final Set<DublinCoreElement> SHOWN_ABOVE =
      EnumSet.of(DublinCoreElement.TITLE, DublinCoreElement.CREATOR, DublinCoreElement.DESCRIPTION);

  /** A link; {@code note} may be empty, and so may {@code url} where there is only text. */
  public record Link(String text, String url, String note) {}

  /** One of the tags that Google Scholar and reference managers read. */
  public record Meta(String name, String content) {}

  public Metadata metadata() {
    return item.metadata();
  }

  public Citation citation(String language) {
    return RecordCitations.of(item, naming, language);
  }

  public CitationDisplay reference() {
    return new CitationDisplay(citation(page.words().language()), page.words());
  }

  public String title() {
    return metadata().inLanguage(DublinCoreElement.TITLE, page.words().language());
  }

  public List<ElementValue> otherTitles() {
    return metadata().all(DublinCoreElement.TITLE).stream()
        .filter(value -> !value.text().equals(title()))
        .toList();
  }

  public String openUrl() {
    return OpenUrlWriter.version10(citation("").withAtMostAuthors(25));
  }

  public String atOwnResolver() {
    return resolver
        + (!resolver.contains("?") ? "?" : resolver.matches(".*[?&]") ? "" : "&")
        + openUrl();
  }

  public String path() {
    return page.root() + RecordAddresses.path(item);
  }

  public String search(String key, String value) {
    return page.root() + "/search?" + key + "=" + PercentEncoding.queryValue(value);
  }

  /** The page of its issue, or null. */
  public @Nullable String issue() {
    JournalIssue issue = JournalIssue.of(item);
    return issue == null ? null : page.root() + new Journals.Run(List.of(issue)).path(issue);
  }

  /** Its files, then its addresses. */
  public List<Link> ways() {
    return Stream.concat(
            metadata().files().stream()
                .map(
                    file ->
                        new Link(
                            page.say("record.file", file.name()),
                            page.root() + RecordAddresses.path(item, file),
                            size(file.size()))),
            metadata().locations().stream()
                .map(
                    each ->
                        new Link(
                            page.say("record.open." + Text.key(each.kind())),
                            each.url(),
                            (WebAddress.host(each.url())
                                    + " "
                                    + each.format().toUpperCase(Locale.ROOT))
                                .strip())))
        .toList();
  }

  private static String size(long bytes) {
    return bytes < 1 << 20
        ? (bytes + 1023) / 1024 + " KB"
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1048576.0);
  }

  /** The rest of what is known, by its message key. */
  public Map<String, List<Link>> facts() {
    Map<String, List<Link>> facts = new LinkedHashMap<>();
    BiConsumer<String, Link> add =
        (key, link) -> {
          if (!link.text.isEmpty()) {
            facts.computeIfAbsent(key, unused -> new ArrayList<>()).add(link);
          }
        };
    metadata().values().stream()
        .filter(value -> !SHOWN_ABOVE.contains(value.element()))
        .sorted(Comparator.comparing(ElementValue::element))
        .forEach(
            value ->
                add.accept(
                    "element." + value.element().key(),
                    new Link(
                        value.text(),
                        value.element() == DublinCoreElement.SUBJECT
                            ? search("subject", value.text())
                            : "",
                        "")));
    metadata()
        .categories()
        .forEach(
            category ->
                add.accept(
                    "filter.category", new Link(category, search("category", category), "")));
    add.accept(
        item.isHarvested() ? "record.harvested" : "filter.collection",
        new Link(
            page.collectionName(item.collection()), search("collection", item.collection()), ""));
    add.accept("record.link", new Link(naming.url(item), naming.url(item), ""));
    return facts;
  }

  public List<Meta> tags() {
    List<Meta> tags = new ArrayList<>();
    BiConsumer<String, String> add =
        (name, content) -> {
          if (!content.isEmpty()) tags.add(new Meta("citation_" + name, content));
        };
    Metadata metadata = metadata();
    add.accept("title", metadata.title());
    for (ElementValue author : metadata.all(DublinCoreElement.CREATOR)) {
      add.accept("author", author.text());
      author.affiliations().forEach(affiliation -> add.accept("author_institution", affiliation));
    }
    add.accept("publication_date", Objects.toString(metadata.date(), "").replace('-', '/'));
    ArticleDetails article = requireNonNullElse(metadata.article(), ArticleDetails.NONE);
    add.accept("journal_title", article.journal());
    article.issns().forEach(issn -> add.accept("issn", issn.toString()));
    add.accept("volume", article.volume());
    add.accept("issue", article.issue());
    add.accept("firstpage", article.firstPage());
    add.accept("lastpage", article.lastPage());
    metadata.isbns().forEach(isbn -> add.accept("isbn", isbn.toString()));
    add.accept("doi", naming.doi(item));
    add.accept("publisher", metadata.first(DublinCoreElement.PUBLISHER));
    add.accept("language", LanguageCodes.tag(metadata.first(DublinCoreElement.LANGUAGE)));
    add.accept("keywords", String.join("; ", metadata.texts(DublinCoreElement.SUBJECT)));
    add.accept(
        "pdf_url",
        Stream.concat(
                metadata.files().stream()
                    .filter(file -> file.extension().equals("pdf"))
                    .map(file -> naming.url(item, file)),
                metadata.locations().stream()
                    .filter(
                        each ->
                            each.format().equalsIgnoreCase("pdf")
                                || Text.lower(each.url()).endsWith(".pdf"))
                    .map(ObjectLocation::url))
            .findFirst()
            .orElse(""));
    return tags;
  }

  /** The names of its formats, by their values of {@code format}. */
  public List<Link> formats() {
    return Stream.of(
            "ris RIS",
            "bibtex BibTeX",
            "dc Dublin Core",
            "mods MODS",
            "mets METS",
            "doaj DOAJ",
            "rss1 RSS 1.0",
            "rss2 RSS 2.0")
        .filter(each -> !each.startsWith("doaj") || MetadataFormat.DOAJ.fits(item))
        .map(
            each ->
                new Link(
                    each.substring(each.indexOf(' ') + 1),
                    path() + "?format=" + Text.before(each, ' '),
                    ""))
        .toList();
  }
}
