package org.waypost.target;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.text.WebAddress;
import org.waypost.yaml.YamlNode;

/**
 * A compiled link template. Values are encoded for their place, and never read as template text.
 *
 * @param required the fields and settings that it cannot do without
 * @param settings every name in it that is not a field
 * @param base the name that it starts with, if it does not start with a scheme
 * @param firstNeeded the first of the required fields that is an identifier
 */
record LinkTemplate(
    String text,
    List<Part> parts,
    Set<String> required,
    Set<String> settings,
    @Nullable String base,
    @Nullable TemplateField firstNeeded) {
  /** Few servers take a longer address. */
  private static final int LONGEST_LINK = 8000;

  interface Part {
    /** Appends this part, or returns false because a value is not known. */
    boolean append(LinkInputs source, StringBuilder url);
  }

  static LinkTemplate compile(YamlNode node) {
    try {
      return new LinkTemplateParser(node.text()).parse();
    } catch (IllegalArgumentException e) {
      throw node.error("in this link, " + e.getMessage());
    }
  }

  /** The address, or null if a value is missing or the result is no web address. */
  @Nullable String build(LinkInputs source) {
    // Most templates lack their identifier for a given citation, so that is checked before any work
    // is done.
    if (firstNeeded != null && requireNonNullElse(firstNeeded.of(source), "").isEmpty()) {
      return null;
    }
    StringBuilder url = new StringBuilder(192);
    if (!appendAll(parts, source, url) || url.length() > LONGEST_LINK) {
      return null;
    }
    String built = url.toString();
    return WebAddress.isValid(built) ? built : null;
  }

  static boolean appendAll(List<Part> parts, LinkInputs source, StringBuilder url) {
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).append(source, url)) {
        return false;
      }
    }
    return true;
  }
}
