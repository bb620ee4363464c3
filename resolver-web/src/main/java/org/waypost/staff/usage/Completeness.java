package org.waypost.staff.usage;

import java.util.List;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;

/** The parts of a citation on which a link to the item depends. The names are stored. */
public enum Completeness {
  /** An ISSN or ISBN. */
  NUMBER,
  TITLE,
  ATITLE,
  AUTHOR,
  DATE,
  VOLUME,
  ISSUE,
  PAGE,
  /** A DOI or PMID. */
  IDENTIFIER;

  static final List<Completeness> ALL = List.of(values());

  boolean isIn(Citation citation) {
    return switch (this) {
      case NUMBER -> !citation.issns().isEmpty() || !citation.isbns().isEmpty();
      case TITLE -> citation.has(Tag.TITLE) || citation.has(Tag.STITLE);
      case ATITLE -> citation.has(Tag.ATITLE);
      case AUTHOR -> citation.has(Tag.AULAST) || citation.has(Tag.AUCORP);
      case DATE -> citation.date() != null;
      case VOLUME -> citation.has(Tag.VOLUME);
      case ISSUE -> citation.has(Tag.ISSUE);
      case PAGE -> citation.has(Tag.SPAGE) || citation.has(Tag.ARTNUM);
      case IDENTIFIER -> citation.has(Tag.DOI) || citation.has(Tag.PMID);
    };
  }
}
