package org.waypost.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Charsets;

/** Parses XML without ever loading a DTD or expanding an entity. Callers bound its size. */
public final class Xml {
  private static final int DEEPEST = 64;
  private static final int MOST_ELEMENTS = 100_000;
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([\\w.-]+)");

  private Xml() {}

  /** Whether the bytes begin as XML does. */
  public static boolean begins(byte[] bytes) {
    return decode(Arrays.copyOf(bytes, Math.min(bytes.length, 256)), null).startsWith("<");
  }

  /** The root of a document, which may not have a DOCTYPE. */
  public static XmlElement parse(byte[] bytes, @Nullable Charset charset) throws XmlException {
    return parse(decode(bytes, charset), false);
  }

  /** The root of a document whose DOCTYPE, if it has one, is passed over. */
  public static XmlElement parseIgnoringDoctype(byte[] bytes) throws XmlException {
    return parse(decode(bytes, null), true);
  }

  /** Declarations are often wrong, while bytes that are valid UTF-8 hardly ever are by chance. */
  private static String decode(byte[] bytes, @Nullable Charset transport) {
    String start = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
    boolean marked = start.startsWith("þÿ") || start.startsWith("ÿþ");
    String text = marked ? new String(bytes, UTF_16) : Charsets.strictly(bytes, UTF_8);
    if (text == null) {
      Matcher declared = DECLARED.matcher(start);
      Charset charset = declared.find() ? Charsets.named(declared.group(1)) : null;
      if (charset == null || charset.equals(UTF_8)) charset = transport;
      text =
          charset == null || charset.equals(UTF_8)
              ? Charsets.utf8OrWindows1252(bytes)
              : new String(bytes, charset);
    }
    return text.replaceFirst("^(?:\uFEFF|ï»¿)?\\s*", "");
  }

  private static XmlElement parse(String document, boolean ignoreDoctype) throws XmlException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return tree(factory.createXMLStreamReader(new StringReader(document)), ignoreDoctype);
    } catch (XMLStreamException e) {
      throw new XmlException(
          "xml.malformed",
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the wording for some faults within a DOCTYPE.
      throw new XmlException("xml.doctype");
    }
  }

  private static XmlElement tree(XMLStreamReader reader, boolean ignoreDoctype)
      throws XMLStreamException, XmlException {
    StringBuilder text = new StringBuilder();
    Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("", "", Map.of(), text)));
    int count = 0;
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.DTD -> {
          if (!ignoreDoctype) throw new XmlException("xml.doctype");
        }
        case XMLStreamConstants.START_ELEMENT -> {
          if (open.size() > DEEPEST || ++count > MOST_ELEMENTS) {
            throw new XmlException("xml.too-big", DEEPEST, MOST_ELEMENTS);
          }
          open.push(
              new XmlElement(
                  requireNonNullElse(reader.getNamespaceURI(), ""),
                  reader.getLocalName(),
                  attributes(reader),
                  text));
        }
        case XMLStreamConstants.END_ELEMENT -> {
          XmlElement finished = open.pop();
          open.element().add(finished);
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(reader.getText());
        default -> {}
      }
    }
    return open.element().children().get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader reader) {
    return IntStream.range(0, reader.getAttributeCount())
        .boxed()
        .collect(
            Collectors.toMap(
                reader::getAttributeLocalName,
                reader::getAttributeValue,
                (first, second) -> first));
  }
}
