package org.waypost.xml;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks a document of any length, and builds trees only of the elements that are asked for. */
public final class XmlStream {
  private static final int DEEPEST = 64;
  private static final int MOST_ELEMENTS = 100_000;
  private static final int OPENING = 20_000;
  private static final int LONGEST_ELEMENT = 16 << 20;

  private final CountingReader input;
  private final XMLStreamReader reader;
  private final boolean ignoreDoctype;
  private int depth;

  private XmlStream(CountingReader input, XMLStreamReader reader, boolean ignoreDoctype) {
    this.input = input;
    this.reader = reader;
    this.ignoreDoctype = ignoreDoctype;
  }

  /** Starts reading. A DOCTYPE is refused, unless it is to be ignored. */
  public static XmlStream open(Reader text, boolean ignoreDoctype) throws XmlException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // These limits are lifted: each "&amp;" counts towards them, and without a DTD nothing can
    // expand.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    CountingReader input = new CountingReader(text);
    try {
      return new XmlStream(input, factory.createXMLStreamReader(input), ignoreDoctype);
    } catch (XMLStreamException e) {
      throw failure(e, input);
    }
  }

  /**
   * Limits the input itself, since the parser would hold a comment or attribute of any length in
   * memory.
   */
  private static final class CountingReader extends FilterReader {
    private long characters;

    CountingReader(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      characters += count;
      if (characters > LONGEST_ELEMENT) throw new IOException("too long");
      return count;
    }
  }

  /** Moves to the next start tag, however deep, and tells whether there was one. */
  public boolean nextElement() throws XmlException {
    input.characters = 0;
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** As {@link #nextElement}, but reads nothing after the end of the root. */
  public boolean nextWithinRoot() throws XmlException {
    input.characters = 0;
    while (depth > 0) {
      if (next() == XMLStreamConstants.START_ELEMENT) return true;
    }
    return false;
  }

  public String name() {
    return reader.getLocalName();
  }

  /** How deep the element is whose start tag this is; the root is at 1. */
  public int depth() {
    return depth;
  }

  /** The element whose start tag this is, with all that is in it. */
  public XmlElement element() throws XmlException {
    return element(true);
  }

  /** As {@link #element}, but a long one is cut short, and then the stream is of no more use. */
  public XmlElement opening() throws XmlException {
    return element(false);
  }

  private XmlElement element(boolean whole) throws XmlException {
    StringBuilder text = new StringBuilder();
    Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("", "", Map.of(), text, 0)));
    int count = 0;
    for (int event = XMLStreamConstants.START_ELEMENT; ; event = next()) {
      switch (event) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (!whole && count > 0 && (count >= OPENING || input.characters > LONGEST_ELEMENT / 4)) {
            return closed(open);
          }
          if (++count > MOST_ELEMENTS) throw tooBig();
          open.push(
              new XmlElement(
                  requireNonNullElse(reader.getNamespaceURI(), ""),
                  name(),
                  attributes(),
                  text,
                  line()));
        }
        case XMLStreamConstants.END_ELEMENT -> {
          XmlElement finished = open.pop();
          open.element().add(finished);
          if (open.size() == 1) return finished;
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(reader.getText());
        default -> {}
      }
    }
  }

  private static XmlElement closed(Deque<XmlElement> open) {
    while (true) {
      XmlElement finished = open.pop();
      open.element().add(finished);
      if (open.size() == 1) return finished;
    }
  }

  private int next() throws XmlException {
    try {
      int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
      if (event == XMLStreamConstants.DTD && !ignoreDoctype) {
        throw new XmlException(line(), "xml.doctype");
      }
      if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) throw tooBig();
      if (event == XMLStreamConstants.END_ELEMENT) depth--;
      return event;
    } catch (XMLStreamException e) {
      throw failure(e, input);
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the wording for some faults within a DOCTYPE.
      throw new XmlException(line(), "xml.doctype");
    }
  }

  private int line() {
    return reader.getLocation().getLineNumber();
  }

  private XmlException tooBig() {
    return new XmlException(line(), "xml.too-big", DEEPEST, MOST_ELEMENTS);
  }

  private static XmlException failure(XMLStreamException e, CountingReader input) {
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    if (input.characters > LONGEST_ELEMENT) {
      return new XmlException(line, "xml.too-long", LONGEST_ELEMENT >> 20);
    }
    return new XmlException(line, "xml.malformed", line);
  }

  private Map<String, String> attributes() {
    if (reader.getAttributeCount() == 0) return Map.of();
    return IntStream.range(0, reader.getAttributeCount())
        .boxed()
        .collect(
            Collectors.toMap(
                reader::getAttributeLocalName,
                reader::getAttributeValue,
                (first, second) -> first));
  }
}
