package org.waypost.harvest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlStream;
import org.waypost.xml.XmlText;

/**
 * What a reply of version 2.0 or 1.1 says besides its records. Validity is not demanded.
 *
 * @param date null if it is missing or illegal
 * @param size the length of the whole list, or 0 if that is not stated
 */
record Reply(
    @Nullable Instant date, String token, long size, boolean identifies, boolean bySecond) {
  private static final Set<String> ROOTS =
      Set.of("OAI-PMH", "ListRecords", "GetRecord", "Identify", "record");

  /** A record; its metadata does not exist if it is deleted. Datestamps are of no use here. */
  record Entry(String identifier, boolean deleted, XmlElement metadata) {
    static Entry of(XmlElement record) {
      XmlElement header = record.at("header");
      List<XmlElement> inside = record.at("metadata").children();
      return new Entry(
          header.at("identifier").text(),
          Stream.of(header, record)
              .anyMatch(each -> each.attribute("status").strip().equalsIgnoreCase("deleted")),
          inside.size() == 1 && !inside.get(0).children().isEmpty()
              ? inside.get(0)
              : record.at("metadata"));
    }
  }

  /** Reads a file, and passes on each record. An error other than an empty list is thrown. */
  static Reply read(Path file, @Nullable Charset transport, Consumer<Entry> records) {
    try (InputStream first = Files.newInputStream(file);
        InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) == 0) throw new HarvestException("garbled", "its answer is empty");
      return read(
          new XmlStream(new Mending(XmlText.open(in, XmlText.charsetOf(first, transport))), false),
          records);
    } catch (IOException e) {
      throw new HarvestException(
          "garbled", "its answer is no XML that can be read: " + e.getMessage());
    }
  }

  private static Reply read(XmlStream xml, Consumer<Entry> records) throws XmlException {
    xml.nextElement();
    if (!ROOTS.contains(xml.name())) {
      throw new HarvestException(
          "", "its answer is <" + Text.excerpt(xml.name()) + ">, not OAI-PMH; check the url");
    }
    Instant date = null;
    String token = "";
    long size = 0;
    boolean bySecond = false;
    boolean answered = false;
    boolean identifies = false;
    // Whatever follows the root is not read: servers append comments, timings and errors.
    do {
      answered |=
          !xml.name().equals("OAI-PMH")
              && (ROOTS.contains(xml.name()) || xml.name().equals("error"));
      switch (xml.name()) {
        case "record" -> records.accept(Entry.of(xml.element()));
        case "responseDate" -> date = time(xml.element().text());
        case "Identify" -> identifies = true;
        case "granularity" -> bySecond = xml.element().text().contains("hh");
        case "error" -> error(xml.element());
        case "resumptionToken" -> {
          XmlElement element = xml.element();
          token = element.verbatim().strip();
          size =
              element.attribute("completeListSize").matches("[0-9]{1,15}")
                  ? Long.parseLong(element.attribute("completeListSize"))
                  : 0;
        }
        default -> {}
      }
    } while (xml.nextWithinRoot());
    if (!answered) {
      throw new HarvestException("garbled", "its answer has neither records nor an error");
    }
    return new Reply(date, token, size, identifies, bySecond);
  }

  private static void error(XmlElement error) {
    String code = error.attribute("code");
    if (!code.equals("noRecordsMatch")) {
      throw new HarvestException(
          code.isEmpty() ? "error" : code,
          "it answered "
              + Text.excerpt(Text.clean(code))
              + " ("
              + Text.excerpt(error.text())
              + ")");
    }
  }

  private static @Nullable Instant time(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
