package org.waypost.openurl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Reads the genre that was sent, and weighs it against the other fields. */
final class GenreReader {
  private static final Map<String, Genre> REGISTERED = new HashMap<>();

  /** Patterns for unregistered genres, the more specific first: a "book chapter" is not a book. */
  private static final List<Map.Entry<Pattern, Genre>> INVENTED =
      List.of(
          Map.entry(Pattern.compile("dissert|thes[ie]s"), Genre.DISSERTATION),
          Map.entry(
              Pattern.compile("chapter|book.?(item|section|part)|inbook|entry"), Genre.BOOKITEM),
          Map.entry(Pattern.compile("proceeding|conference.?(paper|object)"), Genre.PROCEEDING),
          Map.entry(Pattern.compile("pre-?print|e-?print"), Genre.PREPRINT),
          Map.entry(Pattern.compile("article|news|review|editorial|letter"), Genre.ARTICLE),
          Map.entry(Pattern.compile("book|monograph"), Genre.BOOK),
          Map.entry(Pattern.compile("journal|serial|periodical|magazine"), Genre.JOURNAL),
          Map.entry(Pattern.compile("conference"), Genre.CONFERENCE),
          Map.entry(Pattern.compile("patent"), Genre.PATENT),
          Map.entry(Pattern.compile("report|working.?paper"), Genre.REPORT),
          Map.entry(Pattern.compile("^(text|other|misc|general|none)"), Genre.UNKNOWN));

  static {
    for (Genre genre : Genre.values()) REGISTERED.put(genre.key(), genre);
    REGISTERED.put("issue", Genre.JOURNAL);
  }

  private GenreReader() {}

  static Genre named(String word, FindingCollector findings) {
    String name = Text.lower(word);
    Genre registered = REGISTERED.get(name);
    if (registered != null) return registered;
    Genre genre =
        INVENTED.stream()
            .filter(entry -> entry.getKey().matcher(name).find())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(Genre.DOCUMENT);
    findings.note("genre", FindingCode.INVENTED_GENRE, word, genre.key());
    return genre;
  }

  /** Returns the genre that was sent, corrected or inferred from the other fields. */
  static Genre decide(
      @Nullable Genre sent,
      ReferentFormat format,
      Citation.Builder citation,
      FindingCollector findings) {
    if (sent == null || sent == Genre.UNKNOWN) {
      Genre genre = infer(format, sent == null, citation);
      if (genre != Genre.UNKNOWN) findings.note("genre", FindingCode.GENRE_INFERRED, genre.key());
      return genre;
    }
    Genre genre = correct(sent, format, citation);
    if (genre != sent) findings.note("genre", FindingCode.GENRE_CORRECTED, sent.key(), genre.key());
    return genre;
  }

  private static Genre infer(ReferentFormat format, boolean unsaid, Citation.Builder citation) {
    if (format == ReferentFormat.DISSERTATION) return Genre.DISSERTATION;
    if (format == ReferentFormat.PATENT) return Genre.PATENT;
    boolean titledPart = hasTitledPart(citation);
    if (citation.hasIsbn() && !(citation.hasIssn() && citation.has(Tag.ISSUE))) {
      if (!titledPart && !(citation.has(Tag.BICI) && citation.has(Tag.SPAGE))) return Genre.BOOK;
      return citation.hasIssn() && format != ReferentFormat.BOOK
          ? Genre.PROCEEDING
          : Genre.BOOKITEM;
    }
    if (format == ReferentFormat.BOOK && !citation.hasIssn() && !citation.has(Tag.ISSUE)) {
      if (titledPart) return Genre.BOOKITEM;
      // Wikipedia cites web pages in the book format, and says that it does not know the genre.
      return unsaid ? Genre.BOOK : Genre.UNKNOWN;
    }
    boolean inSerial =
        citation.hasIssn()
            || citation.has(Tag.VOLUME)
            || citation.has(Tag.ISSUE)
            || citation.has(Tag.CODEN)
            || (format == ReferentFormat.JOURNAL && citation.has(Tag.TITLE));
    if (!inSerial && citation.has(Tag.ARXIV) && !citation.has(Tag.TITLE)) return Genre.PREPRINT;
    if (titledPart || citation.has(Tag.PMID) || citation.has(Tag.PMCID)) return Genre.ARTICLE;
    if (!inSerial) return Genre.UNKNOWN;
    if (pointsAtPart(citation)) return Genre.ARTICLE;
    // A title with only a volume may as well be a book in several volumes.
    return citation.hasIssn() || citation.has(Tag.ISSUE) || format == ReferentFormat.JOURNAL
        ? Genre.JOURNAL
        : Genre.UNKNOWN;
  }

  private static Genre correct(Genre sent, ReferentFormat format, Citation.Builder citation) {
    boolean titledPart = hasTitledPart(citation);
    boolean inIssue =
        citation.hasIssn()
            && !citation.hasIsbn()
            && citation.has(Tag.VOLUME)
            && citation.has(Tag.ISSUE);
    boolean inBook = citation.hasIsbn() && !citation.hasIssn() && !citation.has(Tag.ISSUE);
    if (format == ReferentFormat.DISSERTATION && !titledPart) return Genre.DISSERTATION;
    return switch (sent) {
      case JOURNAL -> titledPart || citation.has(Tag.SPAGE) ? Genre.ARTICLE : sent;
      case CONFERENCE -> titledPart ? Genre.PROCEEDING : sent;
      case BOOK ->
          !titledPart || !(citation.has(Tag.TITLE) || citation.has(Tag.SPAGE))
              ? sent
              : inIssue ? Genre.ARTICLE : Genre.BOOKITEM;
      case BOOKITEM -> inIssue ? Genre.ARTICLE : sent;
      case DOCUMENT -> titledPart && inIssue ? Genre.ARTICLE : sent;
      case ARTICLE -> {
        if (inBook) yield titledPart || citation.has(Tag.SPAGE) ? Genre.BOOKITEM : Genre.BOOK;
        yield isBareJournal(citation) ? Genre.JOURNAL : sent;
      }
      default -> sent;
    };
  }

  /**
   * Whether atitle names a part of a work. Some sources only repeat the whole work's title there.
   */
  private static boolean hasTitledPart(Citation.Builder citation) {
    String atitle = citation.get(Tag.ATITLE);
    return atitle != null && !atitle.equalsIgnoreCase(citation.get(Tag.TITLE));
  }

  private static boolean pointsAtPart(Citation.Builder citation) {
    return Stream.of(Tag.SPAGE, Tag.ARTNUM, Tag.DOI, Tag.BIBCODE, Tag.ARXIV, Tag.AULAST)
        .anyMatch(citation::has);
  }

  private static boolean isBareJournal(Citation.Builder citation) {
    return !citation.has(Tag.ATITLE)
        && citation.hasIssn()
        && citation.date() == null
        && !pointsAtPart(citation)
        && Stream.of(Tag.VOLUME, Tag.ISSUE, Tag.PMID, Tag.PMCID, Tag.SICI).noneMatch(citation::has);
  }
}
