package org.waypost.registry.record;

import java.util.List;

/**
 * One value of an element. In this package, text that is not known is empty and never null.
 *
 * @param language a tag such as {@code zh} or {@code en-GB}
 * @param affiliations a creator's
 * @param orcid a creator's, as a whole address
 */
public record ElementValue(
    DublinCoreElement element,
    String text,
    String language,
    List<String> affiliations,
    String orcid) {
  public static ElementValue of(DublinCoreElement element, String text, String language) {
    return new ElementValue(element, text, language, List.of(), "");
  }
}
