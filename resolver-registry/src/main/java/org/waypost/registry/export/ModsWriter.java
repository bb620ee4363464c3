package org.waypost.registry.export;

import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.xml.XmlWriter;

/** Writes a record as MODS 3.8. */
public final class ModsWriter {
  public static final String NAMESPACE = "http://www.loc.gov/mods/v3";
  public static final String SCHEMA = "https://www.loc.gov/standards/mods/v3/mods-3-8.xsd";

  private ModsWriter() {}

  static void write(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    Metadata metadata = item.metadata();
    xml.open(
        "mods",
        "xmlns",
        NAMESPACE,
        "xmlns:xsi",
        MetadataFormat.XSI,
        "xsi:schemaLocation",
        NAMESPACE + " " + SCHEMA,
        "version",
        "3.8");
    DublinCoreWriter.values(metadata).forEach(value -> value(xml, value));
    xml.filled("identifier", addresses.doi(item), "type", "doi")
        .filled("identifier", addresses.url(item), "type", "uri");
    if (metadata.article() != null) host(xml, metadata.article());
    String digital = metadata.forthcoming() ? "object in context" : "raw object";
    xml.open("location");
    metadata
        .files()
        .forEach(file -> xml.filled("url", addresses.url(item, file), "access", digital));
    for (ObjectLocation location : metadata.locations()) {
      xml.filled(
          "url",
          location.url(),
          "access",
          location.kind() == ObjectLocation.Kind.DIGITAL ? digital : "object in context");
    }
    xml.close().open("recordInfo").filled("recordIdentifier", item.id()).close().close();
  }

  private static void value(XmlWriter xml, ElementValue value) {
    String[] path =
        switch (value.element()) {
          case TITLE -> path("titleInfo", "title");
          case CREATOR, CONTRIBUTOR -> path("name", "namePart");
          case SUBJECT -> path("subject", "topic");
          case DESCRIPTION -> path("abstract");
          case PUBLISHER -> path("originInfo", "publisher");
          case DATE -> path("originInfo", "dateIssued");
          case TYPE -> path("genre");
          case FORMAT ->
              path(
                  "physicalDescription", value.text().contains("/") ? "internetMediaType" : "form");
          case IDENTIFIER -> path("identifier");
          case SOURCE, RELATION -> path("relatedItem", "titleInfo", "title");
          case LANGUAGE -> path("language", "languageTerm");
          case COVERAGE -> path("subject", "geographic");
          case RIGHTS -> path("accessCondition");
        };
    String type =
        value.element() == DublinCoreElement.SOURCE
            ? "original"
            : value.element() == DublinCoreElement.IDENTIFIER
                    && Metadata.isbnIn(value.text()) != null
                ? "isbn"
                : "";
    xml.open(
        path[0], "type?", type, "xml:lang?", path[0].equals("relatedItem") ? "" : value.language());
    for (int i = 1; i < path.length; i++) xml.open(path[i]);
    xml.text(value.text());
    for (int i = 1; i < path.length; i++) xml.close();
    if (path[0].equals("name")) {
      value.affiliations().forEach(affiliation -> xml.filled("affiliation", affiliation));
      xml.filled("nameIdentifier", value.orcid(), "type", "orcid");
      xml.open("role")
          .filled("roleTerm", value.element().key(), "type", "text", "authority", "marcrelator")
          .close();
    }
    xml.close();
  }

  private static String[] path(String... names) {
    return names;
  }

  private static void host(XmlWriter xml, ArticleDetails article) {
    xml.open("relatedItem", "type", "host")
        .open("titleInfo")
        .filled("title", article.journalName())
        .close()
        .filled("genre", "journal")
        .filled("identifier", article.issn(), "type", "issn")
        .filled("identifier", article.eissn(), "type", "eissn")
        .open("part");
    if (!article.volume().isEmpty()) {
      xml.open("detail", "type", "volume").filled("number", article.volume()).close();
    }
    if (!article.issue().isEmpty()) {
      xml.open("detail", "type", "issue").filled("number", article.issue()).close();
    }
    if (!article.firstPage().isEmpty()) {
      xml.open("extent", "unit", "pages")
          .filled("start", article.firstPage())
          .filled("end", article.lastPage())
          .close();
    }
    xml.close().close();
  }
}
