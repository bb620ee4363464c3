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
      (xml, item, naming) -> MetsWriter.write(xml, item, naming, file -> naming.url(item, file))),
  DOAJ(
      "application/xml",
      (xml, item, naming) ->
          DoajWriter.write(xml.open("records").open("record"), item, naming).close().close()),
  OAI_DOAJ("application/xml", DoajWriter::writeForOai),
  RSS1("application/rdf+xml", RssWriter::version1),
  RSS2(
      "application/rss+xml",
      (xml, item, naming) ->
          RssWriter.version2(xml, RssWriter.Channel.of(item, naming), List.of(item), naming));

  public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

  @Immutable
  private interface Writing {
    void write(XmlWriter xml, RegistryRecord item, RecordAddresses naming);
  }

  private final String mediaType;
  private final Writing writing;

  MetadataFormat(String mediaType, Writing writing) {
    this.mediaType = mediaType;
    this.writing = writing;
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
  public void write(XmlWriter xml, RegistryRecord item, RecordAddresses naming) {
    writing.write(xml, item, naming);
  }

  public String document(RegistryRecord item, RecordAddresses naming) {
    XmlWriter xml = new XmlWriter();
    write(xml, item, naming);
    return XmlWriter.DECLARATION + xml.finish() + "\n";
  }
}
