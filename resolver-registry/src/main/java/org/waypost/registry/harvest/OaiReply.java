package org.waypost.registry.harvest;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.xml.XmlElement;
import org.waypost.xml.XmlEncoding;
import org.waypost.xml.XmlException;
import org.waypost.xml.XmlStream;

/**
 * Parses a reply of OAI-PMH 2.0 or 1.1, which need not be valid, and holds what it says besides its
 * records.
 *
 * @param date the responseDate, or null if it is missing or invalid
 * @param size the length of the whole list, or 0 if that is not stated
 * @param noMatch whether it is the error noRecordsMatch
 */
record OaiReply(
    @Nullable Instant date,
    String token,
    long size,
    boolean identifies,
    boolean bySecond,
    boolean noMatch) {
  /** The largest page that {@link PageRecovery} is tried on, since it holds the page in memory. */
  private static final int LARGEST_RECOVERED = 16 << 20;

  private static final Set<String> ROOTS =
      Set.of("OAI-PMH", "ListRecords", "GetRecord", "Identify", "record");

  /** One record of a reply. A deleted record has no metadata. The datestamp is not needed. */
  record Entry(String identifier, boolean deleted, List<String> sets, XmlElement metadata) {
    static Entry of(XmlElement record) {
      XmlElement header = record.at("header");
      List<XmlElement> inside = record.at("metadata").children();
      return new Entry(
          header.at("identifier").text(),
          Stream.of(header, record)
              .anyMatch(each -> each.attribute("status").strip().equalsIgnoreCase("deleted")),
          header.all("setSpec").stream().map(XmlElement::text).toList(),
          inside.size() == 1 && !inside.get(0).children().isEmpty()
              ? inside.get(0)
              : record.at("metadata"));
    }

    /** Whether the record is in that set or one within it. An empty spec matches every record. */
    boolean isIn(String spec) {
      return spec.isEmpty() || sets.stream().anyMatch(set -> (set + ":").startsWith(spec + ":"));
    }
  }

  /** Reads a file, and passes on each record. An error other than an empty list is thrown. */
  static OaiReply read(Path file, @Nullable Charset transport, Consumer<Entry> records) {
    try {
      if (Files.size(file) == 0) {
        throw new HarvestException(HarvestFailure.GARBLED, "its answer is empty");
      }
      AtomicInteger passed = new AtomicInteger();
      try (InputStream in = Files.newInputStream(file)) {
        return read(text(in, file, transport), records.andThen(entry -> passed.incrementAndGet()));
      } catch (XmlException e) {
        if (Files.size(file) > LARGEST_RECOVERED) throw e;
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(
            new StringReader(PageRecovery.page(IOUtils.toString(text(in, file, transport)))),
            entry -> {
              if (passed.getAndDecrement() <= 0) records.accept(entry);
            });
      }
    } catch (IOException e) {
      throw new HarvestException(
          HarvestFailure.GARBLED, "its answer is no XML that can be read: " + e.getMessage());
    }
  }

  private static Reader text(InputStream in, Path file, @Nullable Charset transport)
      throws IOException {
    try (InputStream sample = Files.newInputStream(file)) {
      return XmlRepair.open(XmlEncoding.open(in, XmlEncoding.charsetOf(sample, transport)));
    }
  }

  private static XmlStream atRoot(Reader text) {
    String cause;
    try {
      XmlStream xml = XmlStream.open(text, false);
      xml.nextElement();
      if (ROOTS.contains(xml.name())) return xml;
      cause = "it begins with <" + Text.excerpt(xml.name()) + ">";
    } catch (XmlException e) {
      cause = e.getMessage();
    }
    throw new HarvestException(
        HarvestFailure.NOT_OAI_PMH, "its answer is not OAI-PMH (" + cause + ")");
  }

  private static OaiReply read(Reader text, Consumer<Entry> records) throws XmlException {
    XmlStream xml = atRoot(text);
    Instant date = null;
    String token = "";
    long size = 0;
    boolean bySecond = false;
    boolean answered = false;
    boolean identifies = false;
    boolean noMatch = false;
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
        case "error" -> {
          error(xml.element());
          noMatch = true;
        }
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
      throw new HarvestException(
          HarvestFailure.GARBLED, "its answer has neither records nor an error");
    }
    return new OaiReply(date, token, size, identifies, bySecond, noMatch);
  }

  private static void error(XmlElement error) {
    String code = error.attribute("code");
    if (!code.equals("noRecordsMatch")) {
      throw new HarvestException(
          HarvestFailure.ofOaiCode(code),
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
