package org.waypost.registry.record;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Issn;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.text.Text;

/**
 * An issue of a journal in the registry.
 *
 * @param journal a key made of the owner and the journal's title
 * @param year 0 if it is not known
 * @param online how many of its articles are published and have their full text
 * @param planned whether staff created it, in which case it is kept even without articles
 */
public record JournalIssue(
    String journal,
    Owner owner,
    String title,
    String issn,
    String eissn,
    String volume,
    String issue,
    int year,
    int articles,
    int online,
    int forthcoming,
    boolean planned) {
  /** Oldest first. */
  public static final Comparator<JournalIssue> ORDER =
      Comparator.comparing((JournalIssue each) -> sortable(each.volume))
          .thenComparingInt(each -> each.volume.isEmpty() ? each.year : 0)
          .thenComparing(each -> sortable(each.issue));

  /** The record's issue, with counts for this record alone, or null if it is in no issue. */
  public static @Nullable JournalIssue of(RegistryRecord item) {
    Metadata metadata = item.metadata();
    ArticleDetails article = metadata.article();
    if (article == null || article.deposited() || item.isWithdrawn()) return null;
    Owner owner = Owner.of(item);
    PartialDate date = metadata.date();
    return new JournalIssue(
        journalKey(owner, article.journalName()),
        owner,
        article.journalName(),
        article.issn(),
        article.eissn(),
        article.volume(),
        article.issue(),
        date == null ? 0 : date.year(),
        1,
        metadata.hasFulltext() && !metadata.forthcoming() ? 1 : 0,
        metadata.forthcoming() ? 1 : 0,
        false);
  }

  public static String journalKey(Owner owner, String title) {
    return HexFormat.of().toHexDigits(Sha256.hash(owner.stored() + " " + RecordKeys.folded(title)));
  }

  /** Returns a copy whose journal key is computed afresh. */
  public JournalIssue rekeyed() {
    return new JournalIssue(
        journalKey(owner, title),
        owner,
        title,
        issn,
        eissn,
        volume,
        issue,
        year,
        articles,
        online,
        forthcoming,
        planned);
  }

  public long key() {
    return Sha256.hash(journal + " " + RecordKeys.number(volume) + " " + RecordKeys.number(issue));
  }

  public boolean isForthcoming() {
    return forthcoming == articles;
  }

  public List<Issn> issns() {
    return new ArticleDetails(title, issn, eissn, "", "", "", "", false).issns();
  }

  /** Text that sorts as its number does, so that 9 comes before 10. */
  public static String sortable(String numbered) {
    Numbering number = Numbering.parse(numbered);
    if (number == null) return numbered.isEmpty() ? "" : "~" + Text.excerpt(numbered);
    return Long.toString(10_000_000_000L + number.first());
  }
}
