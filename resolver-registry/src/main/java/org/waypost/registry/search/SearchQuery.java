package org.waypost.registry.search;

import java.util.Map;
import org.waypost.registry.record.DublinCoreElement;

/**
 * A search of the registry.
 *
 * @param text words to find anywhere
 * @param elements words to find in each element
 * @param any whether one word is enough, rather than all
 * @param filters conditions that must all hold, even with {@code any}
 */
public record SearchQuery(
    String text,
    Map<DublinCoreElement, String> elements,
    boolean any,
    Map<Filter, String> filters,
    Order order) {
  /** The fields that a search can be limited to one exact value of. */
  public enum Filter {
    /** A collection, harvest source or category, including those within it. */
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
