package org.waypost.registry.search;

import java.util.Map;
import org.waypost.registry.record.DublinCoreElement;

/**
 * What a reader asks for.
 *
 * @param text words to find anywhere
 * @param elements words to find in each element
 * @param any whether one word is enough, rather than all
 * @param filters these always apply
 */
public record SearchQuery(
    String text,
    Map<DublinCoreElement, String> elements,
    boolean any,
    Map<Filter, String> filters,
    Order order) {
  /** What must be equal. */
  public enum Filter {
    /** A collection or a source of harvests, or a category, with those within it. */
    COLLECTION,
    CATEGORY,
    /** A creator's whole name, with its parts in any order. */
    AUTHOR,
    /** A journal's key, ISSN or title. */
    JOURNAL,
    VOLUME,
    ISSUE,
    REGISTRANT
  }

  public enum Order {
    RELEVANCE,
    ISSUE,
    NEWEST
  }

  public boolean hasWords() {
    return !text.isEmpty() || !elements.isEmpty();
  }
}
