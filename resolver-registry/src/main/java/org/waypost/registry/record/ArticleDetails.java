package org.waypost.registry.record;

import java.util.List;
import java.util.stream.Stream;
import org.waypost.citation.Issn;

/**
 * The journal, volume, issue and pages of an article.
 *
 * @param deposited whether this is a repository's copy from a journal that it does not publish
 */
public record ArticleDetails(
    String journal,
    String issn,
    String eissn,
    String volume,
    String issue,
    String firstPage,
    String lastPage,
    boolean deposited) {
  public static final ArticleDetails NONE = new ArticleDetails("", "", "", "", "", "", "", false);

  public List<Issn> issns() {
    return Stream.of(issn, eissn)
        .flatMap(text -> Stream.ofNullable(Issn.parse(text)))
        .distinct()
        .toList();
  }

  /** The title, or failing that the ISSN. */
  public String journalName() {
    return journal.isEmpty() ? (issn.isEmpty() ? eissn : issn) : journal;
  }
}
