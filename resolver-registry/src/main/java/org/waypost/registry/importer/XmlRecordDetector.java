package org.waypost.registry.importer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waypost.xml.XmlElement;

/**
 * Finds the records in XML of unknown structure. It tells a record from a list of records, and from
 * an element that only groups fields.
 */
record XmlRecordDetector(FieldMapping mapping) {
  private static final Set<String> SINGLE = Set.of("dc", "mods", "mets", "doajArticle");
  private static final Set<ImportField> TITLE = Set.of(ImportField.TITLE);
  private static final Set<ImportField> ADDRESS =
      Set.of(ImportField.RESOLUTION, ImportField.FULL_TEXT_URL, ImportField.FILE);
  private static final Set<ImportField> OWN =
      Set.of(
          ImportField.TITLE,
          ImportField.CREATOR,
          ImportField.IDENTIFIER,
          ImportField.RESOLUTION,
          ImportField.FULL_TEXT_URL,
          ImportField.FILE);

  /**
   * A list with more elements than this is streamed. A shorter one is read whole, since it may be a
   * single record that the sample cut short.
   */
  private static final int LONG_LIST = 500;

  /** The elements of one name at one depth. */
  record Level(int depth, String name) {}

  /**
   * Finds, from a sample of the document's start, the elements that wrap the records. They may be
   * too large to read whole.
   */
  Set<Level> wrappers(XmlElement root) {
    Set<Level> found = new HashSet<>();
    if (!isLoneRecord(root)) addWrapper(root, 1, found);
    return found;
  }

  private void addWrapper(XmlElement wrapper, int depth, Set<Level> found) {
    found.add(new Level(depth, wrapper.name()));
    wrapper.children().stream()
        .filter(child -> size(child) > LONG_LIST && isList(child))
        .forEach(child -> addWrapper(child, depth + 1, found));
  }

  private static int size(XmlElement element) {
    return 1 + element.children().stream().mapToInt(XmlRecordDetector::size).sum();
  }

  private boolean isLoneRecord(XmlElement root) {
    if (SINGLE.contains(root.name())) return true;
    List<XmlElement> titled = titled(root);
    boolean hasOwn =
        root.children().stream().anyMatch(child -> is(child, TITLE) || is(child, ADDRESS));
    return hasOwn
        && titled.size() < 2
        && !isList(root)
        && titled.stream().noneMatch(child -> holds(child, ADDRESS));
  }

  boolean isRecord(XmlElement element) {
    return SINGLE.contains(element.name())
        || element.children().stream()
            .anyMatch(child -> mapping.knows(child.name()) || isRecord(child));
  }

  boolean isList(XmlElement element) {
    List<XmlElement> titled = titled(element);
    if (titled.isEmpty() || SINGLE.contains(element.name())) return false;
    // Beside a record's own fields, a title without an address is a translation or a series.
    boolean hasOwn =
        element.children().stream()
            .anyMatch(child -> !holds(child, TITLE) && (is(child, OWN) || holds(child, OWN)));
    List<XmlElement> records =
        hasOwn ? titled.stream().filter(child -> holds(child, ADDRESS)).toList() : titled;
    return records.size() > 1 || records.stream().anyMatch(this::isList);
  }

  private List<XmlElement> titled(XmlElement element) {
    return element.children().stream().filter(child -> holds(child, TITLE)).toList();
  }

  private boolean holds(XmlElement element, Set<ImportField> fields) {
    for (XmlElement child : element.children()) {
      if (is(child, fields) || holds(child, fields)) return true;
    }
    return false;
  }

  private boolean is(XmlElement element, Set<ImportField> fields) {
    ImportField field = mapping.target(element.name());
    return field != null && fields.contains(field);
  }
}
