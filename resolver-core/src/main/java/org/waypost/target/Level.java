package org.waypost.target;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.holdings.Holding;
import org.waypost.text.Text;

/** The kind of page that a link leads to, the most specific first. */
public enum Level {
  ARTICLE,
  CHAPTER,
  BOOK,
  ISSUE,
  VOLUME,
  JOURNAL,
  SEARCH;

  private final String key = Text.key(this);

  /** The name in YAML and JSON. */
  public String key() {
    return key;
  }

  public boolean isPart() {
    return this == ARTICLE || this == CHAPTER;
  }

  /**
   * The level of the thing that is asked for. The row, if there is one, tells book from journal.
   */
  public static Level wanted(Citation citation, @Nullable Holding row) {
    boolean inBook =
        row != null ? row.isBook() : citation.issns().isEmpty() && !citation.isbns().isEmpty();
    return switch (citation.genre()) {
      case ARTICLE, PREPRINT, PROCEEDING -> inBook ? CHAPTER : ARTICLE;
      case BOOKITEM -> CHAPTER;
      case BOOK, DISSERTATION, PATENT, REPORT -> BOOK;
      case JOURNAL -> inBook ? BOOK : ofSerial(citation);
      case CONFERENCE, DOCUMENT, UNKNOWN -> {
        if (inBook) yield BOOK;
        boolean identified =
            Stream.of(
                    Tag.DOI,
                    Tag.PMID,
                    Tag.PMCID,
                    Tag.BIBCODE,
                    Tag.ARXIV,
                    Tag.OAI,
                    Tag.HDL,
                    Tag.ERIC,
                    Tag.SPAGE)
                .anyMatch(citation::has);
        if (identified) yield ARTICLE;
        yield row != null || !citation.issns().isEmpty() ? ofSerial(citation) : BOOK;
      }
    };
  }

  private static Level ofSerial(Citation citation) {
    if (citation.has(Tag.ISSUE)) return ISSUE;
    return citation.has(Tag.VOLUME) ? VOLUME : JOURNAL;
  }
}
