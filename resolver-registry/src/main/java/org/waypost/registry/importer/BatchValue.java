package org.waypost.registry.importer;

import java.util.Map;

/**
 * One value as it stands in a file, under the name that it has there.
 *
 * @param attributes among them {@code lang}, and {@code kind} and {@code format} of an address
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
