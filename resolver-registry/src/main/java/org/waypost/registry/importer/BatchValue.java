package org.waypost.registry.importer;

import java.util.Map;

/**
 * One value from an imported file, with the name of its column or element and its line.
 *
 * @param attributes such as {@code lang}, or an address's {@code kind} and {@code format}
 */
public record BatchValue(String name, String text, int line, Map<String, String> attributes) {
  public static BatchValue of(ImportField field, String text, int line, String language) {
    return new BatchValue(
        field.key(), text, line, language.isEmpty() ? Map.of() : Map.of("lang", language));
  }

  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  BatchValue with(String newText) {
    return new BatchValue(name, newText, line, attributes);
  }
}
