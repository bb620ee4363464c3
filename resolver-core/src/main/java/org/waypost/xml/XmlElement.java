package org.waypost.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.text.Text;

/**
 * An element of a parsed XML document. Elements are found by their local names, since senders get
 * namespaces wrong.
 */
public final class XmlElement {
  private static final XmlElement MISSING =
      new XmlElement("", "", Map.of(), new StringBuilder(), 0);

  private final String namespace;
  private final String name;
  private final Map<String, String> attributes;
  private final List<XmlElement> children = new ArrayList<>();

  /** The text of the whole tree. This element's part runs from {@code start} to {@code end}. */
  private final StringBuilder text;

  private final int start;
  private final int line;
  private int end;

  XmlElement(
      String namespace, String name, Map<String, String> attributes, StringBuilder text, int line) {
    this.line = line;
    this.namespace = namespace;
    this.name = name;
    this.attributes = attributes;
    this.text = text;
    this.start = text.length();
  }

  void add(XmlElement child) {
    child.end = text.length();
    children.add(child);
  }

  public String namespace() {
    return namespace;
  }

  public String name() {
    return name;
  }

  /** The line on which the start tag ends. */
  public int line() {
    return line;
  }

  public Map<String, String> attributes() {
    return Collections.unmodifiableMap(attributes);
  }

  public boolean exists() {
    return !name.isEmpty();
  }

  /** The attribute's value, or the empty string. */
  public String attribute(String localName) {
    return attributes.getOrDefault(localName, "");
  }

  /** The element's text, including that of its descendants, with white space tidied. */
  public String text() {
    return Text.clean(verbatim());
  }

  public String verbatim() {
    return text.substring(start, end);
  }

  public List<XmlElement> children() {
    return Collections.unmodifiableList(children);
  }

  /** The elements at the end of a path such as {@code authors/author}. */
  public List<XmlElement> all(String path) {
    String step = Text.before(path, '/');
    Stream<XmlElement> found = children.stream().filter(child -> child.name.equals(step));
    return (step.equals(path)
            ? found
            : found.flatMap(child -> child.all(path.substring(step.length() + 1)).stream()))
        .toList();
  }

  /** The first element at the end of the path, or an empty one that does not exist. */
  public XmlElement at(String path) {
    return all(path).stream().findFirst().orElse(MISSING);
  }

  /** As {@link #at}, among those that have the attribute with that value. */
  public XmlElement at(String path, String attribute, String value) {
    return all(path).stream()
        .filter(each -> each.attribute(attribute).equals(value))
        .findFirst()
        .orElse(MISSING);
  }
}
