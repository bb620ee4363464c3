package org.waypost.registry.export;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.registry.record.Article;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.LanguageCodes;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Naming;
import org.waypost.registry.record.Value;
import org.waypost.xml.XmlWriter;

/** DOAJ's article XML, version 1.3. */
public final class Doaj {
  public static final String NAMESPACE = "http://doaj.org/features/oai_doaj/1.0/";
  public static final String SCHEMA = "https://doaj.org/static/doaj/doajArticles.xsd";

  private static final Pattern ALLOWED =
      Pattern.compile("https?://([^/:]+\\.\\p{L}{2,10}|([0-9]{1,3}\\.){3}[0-9]{1,3}).*");

  private Doaj() {}

  /** DOAJ lists published articles, and its format must name their full text. */
  public static boolean lists(Item item) {
    return Format.DOAJ.fits(item)
        && item.metadata().hasFulltext()
        && !item.metadata().forthcoming();
  }

  static void writeForOai(XmlWriter xml, Item item, Naming naming) {
    write(
            xml.open(
                "doajArticle",
                "xmlns",
                NAMESPACE,
                "xmlns:xsi",
                Format.XSI,
                "xsi:schemaLocation",
                NAMESPACE + " " + SCHEMA),
            item,
            naming)
        .close();
  }

  /** The content of a record's element, in the order that the schema fixes. */
  static XmlWriter write(XmlWriter xml, Item item, Naming naming) {
    Metadata metadata = item.metadata();
    Article article = requireNonNull(metadata.article());
    xml.filled("language", LanguageCodes.doaj(metadata.first(Element.LANGUAGE)))
        .filled("publisher", metadata.first(Element.PUBLISHER))
        .filled("journalTitle", article.journalName())
        .filled("issn", article.issn())
        .filled("eissn", article.eissn())
        .leaf("publicationDate", metadata.date())
        .filled("volume", article.volume())
        .filled("issue", article.issue())
        .filled("startPage", article.firstPage())
        .filled("endPage", article.lastPage())
        .filled("doi", naming.doi(item))
        .filled("publisherRecordId", metadata.recordId())
        .filled("documentType", metadata.first(Element.TYPE));
    inLanguages(xml, "title", metadata.all(Element.TITLE));
    authors(xml, metadata.all(Element.CREATOR));
    inLanguages(xml, "abstract", metadata.all(Element.DESCRIPTION));
    fullText(xml, item, naming);
    metadata.all(Element.SUBJECT).stream()
        .collect(
            Collectors.groupingBy(
                value -> LanguageCodes.doaj(value.language()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (language, keywords) -> {
              xml.open("keywords", "language?", language);
              keywords.forEach(keyword -> xml.filled("keyword", keyword.text()));
              xml.close();
            });
    return xml;
  }

  private static void inLanguages(XmlWriter xml, String name, List<Value> values) {
    values.forEach(
        value -> xml.filled(name, value.text(), "language?", LanguageCodes.doaj(value.language())));
  }

  private static void authors(XmlWriter xml, List<Value> authors) {
    if (authors.isEmpty()) return;
    Map<String, Integer> affiliations = new LinkedHashMap<>();
    xml.open("authors");
    for (Value author : authors) {
      xml.open("author").filled("name", author.text());
      for (String affiliation : author.affiliations()) {
        affiliations.putIfAbsent(affiliation, affiliations.size() + 1);
        xml.leaf("affiliationId", affiliations.get(affiliation));
      }
      xml.filled("orcid_id", author.orcid()).close();
    }
    xml.close();
    if (affiliations.isEmpty()) return;
    xml.open("affiliationsList");
    affiliations.forEach(
        (name, id) -> xml.filled("affiliationName", name, "affiliationId", id.toString()));
    xml.close();
  }

  /** The schema takes no host without a dot, so the record's own address may have to stand in. */
  private static void fullText(XmlWriter xml, Item item, Naming naming) {
    Metadata metadata = item.metadata();
    Location first =
        Stream.concat(
                metadata.locations().stream().filter(each -> each.kind() == Location.Kind.DIGITAL),
                metadata.files().stream()
                    .map(
                        file ->
                            new Location(
                                naming.url(item, file), Location.Kind.DIGITAL, file.extension())))
            .filter(each -> ALLOWED.matcher(each.url()).matches())
            .findFirst()
            .orElse(
                new Location(
                    naming.url(item).replaceFirst("//localhost\\b", "//127.0.0.1"),
                    Location.Kind.UNKNOWN,
                    ""));
    xml.filled("fullTextUrl", first.url(), "format?", first.format());
  }
}
