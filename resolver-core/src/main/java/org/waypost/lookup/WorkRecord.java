package org.waypost.lookup;

import java.util.List;
import java.util.Set;
import org.waypost.citation.Citation;
import org.waypost.openurl.CitationFields;

/**
 * A look-up service's record of one work.
 *
 * @param years the years that it may be cited by, since print and online often differ
 */
record WorkRecord(
    Citation citation, Set<Integer> years, boolean retracted, List<OpenAccessCopy> copies) {
  /** Enough for any style of citation, and it keeps the cache small. */
  static final int MOST_AUTHORS = 25;

  static WorkRecord of(CitationFields fields, boolean retracted) {
    return new WorkRecord(fields.toCitation(), Set.of(), retracted, List.of());
  }
}
