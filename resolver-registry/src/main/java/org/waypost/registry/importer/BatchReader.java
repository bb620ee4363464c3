package org.waypost.registry.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.waypost.table.TableException;
import org.waypost.table.TableFileReader;
import org.waypost.text.Charsets;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlEncoding;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlParser;
import org.waypost.xml.XmlStream;

/**
 * Reads the records of an XML file or a table. The format is detected from the content, not from
 * the file's name.
 */
record BatchReader(FieldMapping mapping, @Nullable Charset charset) {

  interface Sink {
    /** The records that follow are in this sheet of a workbook. */
    default void sheet(String name) {}

    /** Receives a record, which ends about {@code position} bytes into the file. */
    void record(DraftRecord draft, long position);

    default void remark(boolean error, int line, String message) {}
  }

  /**
   * Passes each record to the sink. Returns false if the file turns out not to be a file of
   * records.
   */
  boolean read(BatchBundle.Part part, Sink sink) {
    try {
      if (part.size() > BatchBundle.LARGEST_FILE) {
        throw new BatchException("it is larger than the limit of 4 GB; split it");
      }
      try (InputStream in = part.open()) {
        byte[] start = in.readNBytes(256);
        Charset marked = Charsets.marked(start);
        if (!XmlParser.begins(marked == null ? start : new String(start, marked).getBytes(UTF_8))) {
          return table(part, sink);
        }
      }
      return xml(part, sink);
    } catch (XmlException e) {
      sink.remark(true, e.line(), "this XML cannot be read: " + e.getMessage());
    } catch (TableException e) {
      sink.remark(true, e.line(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      sink.remark(true, 0, explain(e));
    }
    return true;
  }

  static String explain(IOException e) {
    return e instanceof BatchException
        ? String.valueOf(e.getMessage())
        : "it cannot be read (" + e + ")";
  }

  private boolean table(BatchBundle.Part part, Sink sink) throws IOException {
    SpreadsheetRecordReader table = new SpreadsheetRecordReader(mapping, sink);
    if (part instanceof FolderBundle.OnDisk onDisk) {
      TableFileReader.read(onDisk.path(), charset, table);
      return table.foundHeader();
    }
    Path copy = Files.createTempFile("waypost", ".table");
    try (InputStream in = part.open()) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      TableFileReader.read(copy, charset, table);
      return table.foundHeader();
    } finally {
      Files.delete(copy);
    }
  }

  private boolean xml(BatchBundle.Part part, Sink sink) throws IOException {
    Charset found;
    try (InputStream in = part.open()) {
      found = charset != null ? charset : XmlEncoding.charsetOf(in, null);
    }
    XmlRecordDetector detector = new XmlRecordDetector(mapping);
    Set<XmlRecordDetector.Level> wrappers;
    try (InputStream in = part.open()) {
      XmlStream xml = XmlStream.open(XmlEncoding.open(in, found), false);
      xml.nextElement();
      if (xml.name().equals("OAI-PMH")) {
        throw new BatchException(
            "this is a reply of OAI-PMH; list its repository under 'harvest' in the settings");
      }
      wrappers = detector.wrappers(xml.opening());
    }
    try (BoundedInputStream in = BoundedInputStream.builder().setInputStream(part.open()).get()) {
      XmlStream xml = XmlStream.open(XmlEncoding.open(in, found), false);
      boolean any = false;
      while (xml.nextElement()) {
        if (!wrappers.contains(new XmlRecordDetector.Level(xml.depth(), xml.name()))) {
          any |= records(xml.element(), detector, sink, in.getCount());
        }
      }
      return any;
    }
  }

  private boolean records(
      XmlElement element, XmlRecordDetector detector, Sink sink, long position) {
    if (detector.isList(element)) {
      element.children().forEach(child -> records(child, detector, sink, position));
    } else if (detector.isRecord(element)) {
      sink.record(XmlRecordReader.read(element, mapping), position);
    } else {
      if (!element.text().isEmpty()) {
        sink.remark(
            false,
            element.line(),
            "<"
                + element.name()
                + (mapping.knows(element.name())
                    ? "> is outside any record"
                    : "> holds no field of a record")
                + ", and was passed over");
      }
      return false;
    }
    return true;
  }
}
