package org.waypost.registry.export;

import com.google.errorprone.annotations.Immutable;
import java.util.List;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.xml.XmlWriter;

/** The XML formats in which a single record can be written. */
public enum MetadataFormat {
  DC("application/xml", DublinCoreWriter::write),
  MODS("application/mods+xml", ModsWriter::write),
  METS(
      "application/mets+xml",
      (xml, item, addresses) ->
          MetsWriter.write(xml, item, addresses, file -> addresses.url(item, file))),
  DOAJ(
      "application/xml",
      (xml, item, addresses) ->
          DoajWriter.write(xml.open("records").open("record"), item, addresses).close().close()),
  OAI_DOAJ("application/xml", DoajWriter::writeForOai),
  RSS1("application/rdf+xml", RssWriter::version1),
  RSS2(
      "application/rss+xml",
      (xml, item, addresses) ->
          RssWriter.version2(xml, RssWriter.Channel.of(item, addresses), List.of(item), addresses));

  public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

  @Immutable
  private interface RecordWriter {
    void write(XmlWriter xml, RegistryRecord item, RecordAddresses addresses);
  }

  private final String mediaType;
  private final RecordWriter writer;

  MetadataFormat(String mediaType, RecordWriter writer) {
    this.mediaType = mediaType;
    this.writer = writer;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Whether the record can be written in this format. DOAJ's takes only articles with a date. */
  public boolean fits(RegistryRecord item) {
    return (this != DOAJ && this != OAI_DOAJ)
        || (item.metadata().article() != null && item.metadata().date() != null);
  }

  /** Writes the record, which must fit, as one element. */
  public void write(XmlWriter xml, RegistryRecord item, RecordAddresses addresses) {
    writer.write(xml, item, addresses);
  }

  public String document(RegistryRecord item, RecordAddresses addresses) {
    XmlWriter xml = new XmlWriter();
    write(xml, item, addresses);
    return XmlWriter.DECLARATION + xml.finish() + "\n";
  }
}
