package org.waypost.registry.export;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.xml.XmlWriter;

/** Writes records as RSS 1.0 or 2.0. */
public final class RssWriter {
  public static final String NAMESPACE = "http://purl.org/rss/1.0/";

  /** A feed's heading. Records' titles are given in {@code language} if they have one in it. */
  public record Channel(String title, String link, String description, String language) {
    static Channel of(RegistryRecord item, RecordAddresses addresses) {
      return new Channel(item.metadata().title(), addresses.page(item), item.id(), "");
    }
  }

  private RssWriter() {}

  static void version1(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    Channel channel = Channel.of(item, addresses);
    xml.open(
        "rdf:RDF",
        "xmlns:rdf",
        "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        "xmlns",
        NAMESPACE,
        "xmlns:dc",
        DublinCoreWriter.ELEMENTS);
    xml.open("channel", "rdf:about", addresses.url(item) + "?format=rss1")
        .leaf("title", channel.title)
        .leaf("link", channel.link)
        .leaf("description", channel.description)
        .open("items")
        .open("rdf:Seq")
        .open("rdf:li", "rdf:resource", addresses.url(item))
        .close()
        .close()
        .close()
        .close();
    xml.open("item", "rdf:about", addresses.url(item));
    entry(xml, item, addresses, "");
    DublinCoreWriter.elements(xml, item, addresses);
    xml.close().close();
  }

  public static void version2(
      XmlWriter xml, Channel channel, List<RegistryRecord> items, RecordAddresses addresses) {
    xml.open("rss", "version", "2.0", "xmlns:dc", DublinCoreWriter.ELEMENTS)
        .open("channel")
        .leaf("title", channel.title)
        .leaf("link", channel.link)
        .leaf("description", channel.description)
        .filled("language", channel.language);
    for (RegistryRecord item : items) {
      entry(xml.open("item"), item, addresses, channel.language);
      item.metadata()
          .texts(DublinCoreElement.CREATOR)
          .forEach(creator -> xml.filled("dc:creator", creator));
      item.metadata().categories().forEach(category -> xml.filled("category", category));
      xml.leaf("guid", addresses.url(item))
          .leaf(
              "pubDate",
              DateTimeFormatter.RFC_1123_DATE_TIME.format(item.created().atZone(ZoneOffset.UTC)))
          .close();
    }
    xml.close().close();
  }

  /** Feed readers take a description for HTML, so it is escaped once more. */
  private static void entry(
      XmlWriter xml, RegistryRecord item, RecordAddresses addresses, String language) {
    Metadata metadata = item.metadata();
    xml.leaf(
            "title",
            language.isEmpty()
                ? metadata.title()
                : metadata.inLanguage(DublinCoreElement.TITLE, language))
        .leaf("link", addresses.page(item))
        .filled(
            "description",
            metadata
                .inLanguage(DublinCoreElement.DESCRIPTION, language)
                .replace("&", "&amp;")
                .replace("<", "&lt;"));
  }
}
