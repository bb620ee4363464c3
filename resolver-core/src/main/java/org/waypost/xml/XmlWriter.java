package org.waypost.xml;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** Writes XML to a string, with no checked exception and no character that XML forbids. */
public final class XmlWriter {
  public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private interface Step {
    void run() throws XMLStreamException;
  }

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter out;

  public XmlWriter() {
    try {
      out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Starts an element. Attributes come as name and value in turn; an empty one is left out if its
   * name ends in "?".
   */
  public XmlWriter open(String name, String... attributes) {
    return write(
        () -> {
          out.writeStartElement(name);
          for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i].endsWith("?") || !attributes[i + 1].isEmpty()) {
              out.writeAttribute(Text.stripEnd(attributes[i], "?"), Text.clean(attributes[i + 1]));
            }
          }
        });
  }

  public XmlWriter text(Object value) {
    return write(() -> out.writeCharacters(Text.clean(value.toString())));
  }

  public XmlWriter close() {
    return write(out::writeEndElement);
  }

  /** An element with text, or nothing if the value is null. */
  public XmlWriter leaf(String name, @Nullable Object value) {
    return value == null ? this : open(name).text(value).close();
  }

  /** An element with text and attributes, or nothing if the text is empty. */
  public XmlWriter filled(String name, String value, String... attributes) {
    return value.isEmpty() ? this : open(name, attributes).text(value).close();
  }

  /** About how many characters have been written. */
  public int length() {
    return text.getBuffer().length();
  }

  /** Closes what is still open, and returns it all. */
  public String finish() {
    write(out::writeEndDocument).write(out::flush);
    return text.toString();
  }

  private XmlWriter write(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
