package org.waypost.registry;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Issn;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordCitations;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/**
 * How well a citation matches a record that was found by its page, title or ISBN.
 *
 * @param score higher the more fields agree; 0 if they are different works
 */
record CitationAgreement(RegistryRecord item, int score, @Nullable Phrase doubt) {
  /** How one field compares. It is unknown if either side lacks it. */
  enum Match {
    SAME(1),
    UNKNOWN(0),
    OTHER(-1);

    private final int points;

    Match(int points) {
      this.points = points;
    }

    static Match of(boolean same) {
      return same ? SAME : OTHER;
    }
  }

  /** Returns the best matches. If they are different articles, each is marked as doubtful. */
  static List<CitationAgreement> best(Citation citation, List<RegistryRecord> items) {
    List<CitationAgreement> all = items.stream().map(item -> of(citation, item)).toList();
    int top = all.stream().mapToInt(CitationAgreement::score).reduce(1, Math::max);
    List<CitationAgreement> best = all.stream().filter(each -> each.score == top).toList();
    List<Metadata> found = best.stream().map(each -> each.item.metadata()).toList();
    boolean one =
        found.stream().noneMatch(a -> found.stream().anyMatch(b -> areOtherArticles(a, b)));
    return one
        ? best
        : best.stream().map(each -> doubted(each.item, top, "doubt.several")).toList();
  }

  private static boolean areOtherArticles(Metadata a, Metadata b) {
    ArticleDetails one = a.article();
    ArticleDetails other = b.article();
    if (one == null || other == null || a.equals(b)) return false;
    Match volume = compare(one.volume(), other.volume());
    return !Titles.mainKey(a.title()).equals(Titles.mainKey(b.title()))
        || !RecordKeys.number(one.firstPage()).equals(RecordKeys.number(other.firstPage()))
        || areOtherJournals(one.issns(), other.issns())
        || volume == Match.OTHER
        || compare(one.issue(), other.issue()) == Match.OTHER
        || (volume == Match.UNKNOWN
            && !one.deposited()
            && !other.deposited()
            && areOtherDates(a.date(), b.date()));
  }

  private static boolean areOtherDates(@Nullable PartialDate a, @Nullable PartialDate b) {
    return a != null
        && b != null
        && (a.lastDay().isBefore(b.firstDay()) || b.lastDay().isBefore(a.firstDay()));
  }

  static boolean areOtherJournals(List<Issn> ours, List<Issn> theirs) {
    return !ours.isEmpty() && !theirs.isEmpty() && Collections.disjoint(ours, theirs);
  }

  private static CitationAgreement of(Citation citation, RegistryRecord item) {
    Metadata metadata = item.metadata();
    ArticleDetails article = metadata.article();
    String cited = citation.get(Tag.ATITLE);
    Match title =
        cited == null
            ? Match.UNKNOWN
            : Match.of(
                metadata.texts(DublinCoreElement.TITLE).stream()
                    .anyMatch(each -> Titles.areAlike(each, cited)));
    if (article == null) {
      // A chapter carries its book's ISBN, so only its title tells it from the book and from other
      // chapters.
      int score = title == Match.SAME ? 2 : RecordCitations.genre(metadata).isPart() ? 0 : 1;
      return new CitationAgreement(item, score, null);
    }
    Match volume = compare(citation.get(Tag.VOLUME), article.volume());
    Match issue = compare(citation.get(Tag.ISSUE), article.issue());
    Match page = compare(citation.get(Tag.SPAGE), article.firstPage());
    PartialDate date = metadata.date();
    // A repository often gives the date of upload, so the year is ignored if the volume matches.
    boolean otherYear =
        volume != Match.SAME
            && date != null
            && citation.date() != null
            && Math.abs(date.year() - citation.date().year()) > 1;
    boolean otherDoi = citation.has(Tag.DOI) && !metadata.doi().isEmpty();
    if (areOtherJournals(citation.issns(), article.issns())
        || volume == Match.OTHER
        || otherYear
        || (title != Match.SAME && (issue == Match.OTHER || page != Match.SAME || otherDoi))) {
      return new CitationAgreement(item, 0, null);
    }
    if (title == Match.OTHER) return doubted(item, 1, "doubt.other-article");
    if (issue == Match.OTHER || page == Match.OTHER || otherDoi) {
      return doubted(item, 2, "doubt.other-place");
    }
    boolean placed = volume == Match.SAME || issue == Match.SAME || title == Match.SAME;
    return placed
        ? new CitationAgreement(item, 3 + title.points + page.points, null)
        : doubted(item, 1, "doubt.unplaced");
  }

  private static CitationAgreement doubted(RegistryRecord item, int score, String key) {
    return new CitationAgreement(
        item, score, Phrase.of(key, Text.excerpt(item.metadata().title())));
  }

  /** Compares volumes, issues or pages. A double number such as 1-2 matches either half. */
  static Match compare(@Nullable String cited, String held) {
    if (cited == null || cited.isEmpty() || held.isEmpty()) return Match.UNKNOWN;
    Numbering ours = Numbering.parse(cited);
    Numbering theirs = Numbering.parse(held);
    boolean overlap =
        ours != null
            && theirs != null
            && ours.first() <= theirs.last()
            && theirs.first() <= ours.last()
            && (ours.first() < ours.last() || theirs.first() < theirs.last());
    return Match.of(overlap || RecordKeys.number(cited).equals(RecordKeys.number(held)));
  }
}
