package org.waypost.registry.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.citation.Numbering;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;

/**
 * The library's own records that an export takes. What is empty does not narrow them.
 *
 * @param journal its ISSN or title
 * @param from the first issue, as {@code 40} or {@code 40:2}
 * @param to the last
 */
public record ExportSelection(
    String registrant, String collection, String journal, String from, String to) {
  private static final Pattern ISSUE = Pattern.compile("([0-9]{1,9})(?:[:/.(]([0-9]{1,9})\\)?)?");

  /** Whether the text can be an end of a range. */
  public static boolean isIssue(String text) {
    return text.isEmpty() || ISSUE.matcher(text).matches();
  }

  boolean takes(RegistryRecord item) {
    if (item.isWithdrawn()
        || item.isHarvested()
        || (!registrant.isEmpty() && !registrant.equals(item.registrant()))) {
      return false;
    }
    if (!collection.isEmpty()
        && OaiSets.of(item).stream()
            .noneMatch(set -> set.spec().equals(OaiSets.spec(collection)))) {
      return false;
    }
    if ((journal + from + to).isEmpty()) return true;
    ArticleDetails article = item.metadata().article();
    if (article == null) return false;
    boolean named =
        journal.isEmpty()
            || RecordKeys.journals(article.issns(), article.journal()).stream()
                .map(RecordKeys::folded)
                .anyMatch(RecordKeys.folded(journal)::equals);
    return named
        && (from.isEmpty() || compare(article, from, 1) >= 0)
        && (to.isEmpty() || compare(article, to, -1) <= 0);
  }

  /** An article without numbers is outside every range, on the side that {@code inward} is not. */
  private static int compare(ArticleDetails article, String end, int inward) {
    Matcher parts = ISSUE.matcher(end);
    Numbering volume =
        Numbering.parse(article.volume().isEmpty() ? article.issue() : article.volume());
    if (!parts.matches() || volume == null) return -inward;
    int order =
        Integer.compare(
            inward > 0 ? volume.last() : volume.first(), Integer.parseInt(parts.group(1)));
    Numbering issue = Numbering.parse(article.issue());
    if (order != 0 || parts.group(2) == null) return order;
    return issue == null
        ? -inward
        : Integer.compare(
            inward > 0 ? issue.last() : issue.first(), Integer.parseInt(parts.group(2)));
  }
}
