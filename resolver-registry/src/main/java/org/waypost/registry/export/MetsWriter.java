package org.waypost.registry.export;

import java.util.function.Function;
import org.waypost.registry.importer.BatchValue;
import org.waypost.registry.importer.XmlRecordReader;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RecordCitations;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.xml.XmlWriter;

/**
 * Writes a record as METS. It holds MODS for other systems, and the complete record so that Waypost
 * can import it again.
 */
public final class MetsWriter {
  public static final String NAMESPACE = "http://www.loc.gov/METS/";
  public static final String SCHEMA = "https://www.loc.gov/standards/mets/mets.xsd";

  private MetsWriter() {}

  static void write(
      XmlWriter xml,
      RegistryRecord item,
      RecordAddresses addresses,
      Function<Attachment, String> href) {
    Metadata metadata = item.metadata();
    xml.open(
        "mets",
        "xmlns",
        NAMESPACE,
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "xmlns:xsi",
        MetadataFormat.XSI,
        "xsi:schemaLocation",
        NAMESPACE + " " + SCHEMA,
        "OBJID",
        item.id(),
        "LABEL",
        metadata.title());
    xml.open(
        "metsHdr",
        "CREATEDATE",
        item.created().toString(),
        "LASTMODDATE",
        item.changed().toString());
    xml.open("agent", "ROLE", "CUSTODIAN", "TYPE", "ORGANIZATION")
        .leaf("name", item.isHarvested() ? item.collection() : item.registrant())
        .close()
        .close();
    // IDs must differ among the records of one OAI-PMH reply.
    String id = "r" + item.number();
    xml.open("dmdSec", "ID", id + "-mods").open("mdWrap", "MDTYPE", "MODS").open("xmlData");
    ModsWriter.write(xml, item, addresses);
    xml.close().close().close();
    xml.open("amdSec")
        .open("sourceMD", "ID", id + "-record")
        .open("mdWrap", "MDTYPE", "OTHER", "OTHERMDTYPE", "WAYPOST")
        .open("xmlData")
        .open("record", "xmlns", XmlRecordReader.NATIVE);
    for (BatchValue cell : RecordFlattener.of(item)) {
      xml.filled(
          cell.name(),
          cell.text(),
          "xml:lang?",
          cell.attribute("lang"),
          "kind?",
          cell.attribute("kind"),
          "format?",
          cell.attribute("format"));
    }
    metadata
        .files()
        .forEach(file -> xml.filled("file", "files/" + file.name(), "sha256", file.sha256()));
    xml.close().close().close().close().close();
    files(xml, metadata, id, href);
    xml.close();
  }

  private static void files(
      XmlWriter xml, Metadata metadata, String id, Function<Attachment, String> href) {
    int count = metadata.files().size();
    if (count > 0) {
      xml.open("fileSec").open("fileGrp", "USE", "original");
    }
    for (int i = 0; i < count; i++) {
      Attachment file = metadata.files().get(i);
      xml.open(
              "file",
              "ID",
              id + "-file" + i,
              "MIMETYPE",
              file.mediaType(),
              "SIZE",
              Long.toString(file.size()),
              "CHECKSUM",
              file.sha256(),
              "CHECKSUMTYPE",
              "SHA-256")
          .open("FLocat", "LOCTYPE", "URL", "xlink:href", href.apply(file))
          .close()
          .close();
    }
    if (count > 0) {
      xml.close().close();
    }
    xml.open("structMap")
        .open(
            "div",
            "TYPE",
            RecordCitations.genre(metadata).key(),
            "DMDID",
            id + "-mods",
            "ADMID",
            id + "-record");
    for (int i = 0; i < count; i++) {
      xml.open("fptr", "FILEID", id + "-file" + i).close();
    }
    xml.close().close();
  }
}
