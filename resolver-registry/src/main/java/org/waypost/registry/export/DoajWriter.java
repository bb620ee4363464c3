package org.waypost.registry.export;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.LanguageCodes;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.xml.XmlWriter;

/** Writes a record in DOAJ's article XML, version 1.3. */
public final class DoajWriter {
  public static final String NAMESPACE = "http://doaj.org/features/oai_doaj/1.0/";
  public static final String SCHEMA = "https://doaj.org/static/doaj/doajArticles.xsd";

  private static final Pattern ALLOWED =
      Pattern.compile("https?://([^/:]+\\.\\p{L}{2,10}|([0-9]{1,3}\\.){3}[0-9]{1,3}).*");

  private DoajWriter() {}

  /** Whether DOAJ would accept the record: it must be a dated, published article with full text. */
  public static boolean lists(RegistryRecord item) {
    return MetadataFormat.DOAJ.fits(item)
        && item.metadata().hasFulltext()
        && !item.metadata().forthcoming();
  }

  static void writeForOai(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    write(
            xml.open(
                "doajArticle",
                "xmlns",
                NAMESPACE,
                "xmlns:xsi",
                MetadataFormat.XSI,
                "xsi:schemaLocation",
                NAMESPACE + " " + SCHEMA),
            item,
            addresses)
        .close();
  }

  /** Writes the children of a record's element, in the order that the schema requires. */
  static XmlWriter write(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    Metadata metadata = item.metadata();
    ArticleDetails article = requireNonNull(metadata.article());
    xml.filled("language", LanguageCodes.doaj(metadata.first(DublinCoreElement.LANGUAGE)))
        .filled("publisher", metadata.first(DublinCoreElement.PUBLISHER))
        .filled("journalTitle", article.journalName())
        .filled("issn", article.issn())
        .filled("eissn", article.eissn())
        .leaf("publicationDate", metadata.date())
        .filled("volume", article.volume())
        .filled("issue", article.issue())
        .filled("startPage", article.firstPage())
        .filled("endPage", article.lastPage())
        .filled("doi", addresses.doi(item))
        .filled("publisherRecordId", metadata.recordId())
        .filled("documentType", metadata.first(DublinCoreElement.TYPE));
    inLanguages(xml, "title", metadata.all(DublinCoreElement.TITLE));
    authors(xml, metadata.all(DublinCoreElement.CREATOR));
    inLanguages(xml, "abstract", metadata.all(DublinCoreElement.DESCRIPTION));
    fullText(xml, item, addresses);
    metadata.all(DublinCoreElement.SUBJECT).stream()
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

  private static void inLanguages(XmlWriter xml, String name, List<ElementValue> values) {
    values.forEach(
        value -> xml.filled(name, value.text(), "language?", LanguageCodes.doaj(value.language())));
  }

  private static void authors(XmlWriter xml, List<ElementValue> authors) {
    if (authors.isEmpty()) return;
    Map<String, Integer> affiliations = new LinkedHashMap<>();
    xml.open("authors");
    for (ElementValue author : authors) {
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

  /**
   * Writes the full-text address. The schema refuses a host without a dot, so the record's
   * persistent address may have to stand in.
   */
  private static void fullText(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    Metadata metadata = item.metadata();
    ObjectLocation first =
        Stream.concat(
                metadata.locations().stream()
                    .filter(each -> each.kind() == ObjectLocation.Kind.DIGITAL),
                metadata.files().stream()
                    .map(
                        file ->
                            new ObjectLocation(
                                addresses.url(item, file),
                                ObjectLocation.Kind.DIGITAL,
                                file.extension())))
            .filter(each -> ALLOWED.matcher(each.url()).matches())
            .findFirst()
            .orElse(
                new ObjectLocation(
                    addresses.url(item).replaceFirst("//localhost\\b", "//127.0.0.1"),
                    ObjectLocation.Kind.UNKNOWN,
                    ""));
    xml.filled("fullTextUrl", first.url(), "format?", first.format());
  }
}
