package org.waypost.registry.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.citation.Numbering;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;

/**
 * Selects which of the library's own records are exported. An empty criterion matches all.
 *
 * @param journal its ISSN or title
 * @param from the first issue, as {@code 40} or {@code 40:2}
 * @param to the last issue, in the same form
 */
public record ExportSelection(
    String registrant, String collection, String journal, String from, String to) {
  private static final Pattern ISSUE = Pattern.compile("([0-9]{1,9})(?:[:/.(]([0-9]{1,9})\\)?)?");

  /** An end of a range of issues. */
  private enum End {
    FROM,
    TO
  }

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
        && (from.isEmpty() || isWithin(article, End.FROM, from))
        && (to.isEmpty() || isWithin(article, End.TO, to));
  }

  /** Whether the article is on the inner side of one end. One without numbers is in no range. */
  private static boolean isWithin(ArticleDetails article, End end, String limit) {
    Matcher parts = ISSUE.matcher(limit);
    Numbering volume =
        Numbering.parse(article.volume().isEmpty() ? article.issue() : article.volume());
    if (!parts.matches() || volume == null) return false;
    int volumesInside = distanceInside(volume, end, parts.group(1));
    if (volumesInside != 0 || parts.group(2) == null) return volumesInside >= 0;
    Numbering issue = Numbering.parse(article.issue());
    return issue != null && distanceInside(issue, end, parts.group(2)) >= 0;
  }

  private static int distanceInside(Numbering number, End end, String limit) {
    return end == End.FROM
        ? number.last() - Integer.parseInt(limit)
        : Integer.parseInt(limit) - number.first();
  }
}
