package org.waypost.registry.record;

import java.util.List;

/**
 * One value of a Dublin Core element. In this package, unknown text is empty and never null.
 *
 * @param language a tag such as {@code zh} or {@code en-GB}
 * @param affiliations the affiliations of a creator
 * @param orcid the ORCID of a creator, as a URL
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
