package org.waypost.registry.export;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.xml.XmlWriter;

/**
 * Writes a record as Simple Dublin Core. An article's journal, volume and pages go into {@code
 * dc:source} in the style of OJS, which harvesters can parse.
 */
public final class DublinCoreWriter {
  public static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/";
  public static final String SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
  static final String ELEMENTS = "http://purl.org/dc/elements/1.1/";

  /** COAR's access right "metadata only". */
  private static final ElementValue METADATA_ONLY =
      ElementValue.of(DublinCoreElement.RIGHTS, "http://purl.org/coar/access_right/c_14cb", "");

  private DublinCoreWriter() {}

  /**
   * The record's values, with the right "metadata only" added if it has no full text. A harvester
   * would otherwise guess from the format, the licence or the address.
   */
  static List<ElementValue> values(Metadata metadata) {
    boolean mayHaveText =
        !metadata.forthcoming()
            && (metadata.hasFulltext()
                || metadata.locations().stream()
                    .anyMatch(each -> each.kind() == ObjectLocation.Kind.UNKNOWN));
    return Stream.concat(
            metadata.values().stream().filter(value -> !value.equals(METADATA_ONLY)),
            mayHaveText ? Stream.empty() : Stream.of(METADATA_ONLY))
        .toList();
  }

  static void write(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    xml.open(
        "oai_dc:dc",
        "xmlns:oai_dc",
        NAMESPACE,
        "xmlns:dc",
        ELEMENTS,
        "xmlns:xsi",
        MetadataFormat.XSI,
        "xsi:schemaLocation",
        NAMESPACE + " " + SCHEMA);
    elements(xml, item, addresses);
    xml.close();
  }

  static void elements(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    Metadata metadata = item.metadata();
    Set<ElementValue> values = new LinkedHashSet<>(values(metadata));
    BiConsumer<DublinCoreElement, String> add =
        (element, text) -> values.add(ElementValue.of(element, text, ""));
    add.accept(DublinCoreElement.IDENTIFIER, addresses.url(item));
    add.accept(DublinCoreElement.IDENTIFIER, addresses.doi(item));
    add.accept(DublinCoreElement.IDENTIFIER, item.origin());
    ArticleDetails article = metadata.article();
    if (article != null && !item.isHarvested()) {
      add.accept(DublinCoreElement.SOURCE, source(article, metadata.date()));
      article.issns().forEach(issn -> add.accept(DublinCoreElement.SOURCE, issn.toString()));
    }
    for (Attachment file : metadata.files()) {
      add.accept(DublinCoreElement.FORMAT, file.mediaType());
      add.accept(DublinCoreElement.RELATION, addresses.url(item, file));
    }
    metadata
        .locations()
        .forEach(location -> add.accept(DublinCoreElement.RELATION, location.url()));
    // Harvesters take dc:format as the sign that there is a full text, and not only a description
    // or a cover.
    if (metadata.hasFulltext()
        && !metadata.forthcoming()
        && values.stream()
            .noneMatch(
                value ->
                    value.element() == DublinCoreElement.FORMAT
                        && value.text().startsWith("application/"))) {
      boolean pdf =
          metadata.locations().stream().anyMatch(each -> each.format().equalsIgnoreCase("pdf"));
      add.accept(DublinCoreElement.FORMAT, pdf ? "application/pdf" : "electronic resource");
    }
    values.stream()
        .sorted(Comparator.comparing(ElementValue::element))
        .forEach(
            value ->
                xml.filled(
                    "dc:" + value.element().key(), value.text(), "xml:lang?", value.language()));
  }

  private static String source(ArticleDetails article, @Nullable PartialDate date) {
    StringJoiner issue = new StringJoiner(" ");
    if (!article.volume().isEmpty()) issue.add("Vol. " + article.volume());
    if (!article.issue().isEmpty()) issue.add("No. " + article.issue());
    if (date != null) issue.add("(" + date.year() + ")");
    String pages =
        article.firstPage().isEmpty()
            ? ""
            : "; "
                + article.firstPage()
                + (article.lastPage().isEmpty() ? "" : "-" + article.lastPage());
    return article.journalName() + "; " + issue + pages;
  }
}
