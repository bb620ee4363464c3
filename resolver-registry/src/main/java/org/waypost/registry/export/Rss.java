package org.waypost.registry.export;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Naming;
import org.waypost.xml.XmlWriter;

/** RSS 1.0 and 2.0. */
public final class Rss {
  public static final String NAMESPACE = "http://purl.org/rss/1.0/";

  /** A feed, whose records' titles are in {@code language} where they have it. */
  public record Channel(String title, String link, String description, String language) {
    static Channel of(Item item, Naming naming) {
      return new Channel(item.metadata().title(), naming.page(item), item.id(), "");
    }
  }

  private Rss() {}

  static void version1(XmlWriter xml, Item item, Naming naming) {
    Channel channel = Channel.of(item, naming);
    xml.open(
        "rdf:RDF",
        "xmlns:rdf",
        "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        "xmlns",
        NAMESPACE,
        "xmlns:dc",
        DublinCore.ELEMENTS);
    xml.open("channel", "rdf:about", naming.url(item) + "?format=rss1")
        .leaf("title", channel.title)
        .leaf("link", channel.link)
        .leaf("description", channel.description)
        .open("items")
        .open("rdf:Seq")
        .open("rdf:li", "rdf:resource", naming.url(item))
        .close()
        .close()
        .close()
        .close();
    xml.open("item", "rdf:about", naming.url(item));
    entry(xml, item, naming, "");
    DublinCore.elements(xml, item, naming);
    xml.close().close();
  }

  public static void version2(XmlWriter xml, Channel channel, List<Item> items, Naming naming) {
    xml.open("rss", "version", "2.0", "xmlns:dc", DublinCore.ELEMENTS)
        .open("channel")
        .leaf("title", channel.title)
        .leaf("link", channel.link)
        .leaf("description", channel.description)
        .filled("language", channel.language);
    for (Item item : items) {
      entry(xml.open("item"), item, naming, channel.language);
      item.metadata().texts(Element.CREATOR).forEach(creator -> xml.filled("dc:creator", creator));
      item.metadata().categories().forEach(category -> xml.filled("category", category));
      xml.leaf("guid", naming.url(item))
          .leaf(
              "pubDate",
              DateTimeFormatter.RFC_1123_DATE_TIME.format(item.created().atZone(ZoneOffset.UTC)))
          .close();
    }
    xml.close().close();
  }

  /** Feed readers take a description for HTML, so it is escaped once more. */
  private static void entry(XmlWriter xml, Item item, Naming naming, String language) {
    Metadata metadata = item.metadata();
    xml.leaf(
            "title",
            language.isEmpty() ? metadata.title() : metadata.inLanguage(Element.TITLE, language))
        .leaf("link", naming.page(item))
        .filled(
            "description",
            metadata
                .inLanguage(Element.DESCRIPTION, language)
                .replace("&", "&amp;")
                .replace("<", "&lt;"));
  }
}
