package org.waypost.lookup;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.text.Text;

/** Judges whether a citation and a look-up service's record describe the same work. */
record CitationComparison(Citation cited, Citation found) {
  private static final int LONGEST_COMPARED = 200;

  private enum Match {
    SAME,
    UNKNOWN,
    OTHER;

    static Match of(boolean same) {
      return same ? SAME : OTHER;
    }

    int weigh(int same, int other) {
      return this == SAME ? same : this == OTHER ? -other : 0;
    }
  }

  /**
   * Weighs all fields, since each alone misleads: titles get translated, a record may lack the
   * cited ISSN, many things are called "Editorial", and one author has two papers in a volume.
   */
  boolean isAnotherWork() {
    return title().weigh(3, 4)
            + author().weigh(2, 3)
            + number(Tag.SPAGE).weigh(2, 4)
            + number(Tag.VOLUME).weigh(1, 2)
            + year().weigh(1, 2)
            + container().weigh(1, 1)
        < 0;
  }

  /**
   * A strict test for search hits: "Part I" is not "Part II", and a preprint is not the article.
   */
  boolean isSurelyTheSame(Set<Integer> years) {
    String ours = cited.get(Tag.ATITLE);
    String theirs = found.get(Tag.ATITLE);
    if (ours == null
        || theirs == null
        || cited.date() == null
        || !found.has(Tag.DOI)
        || found.genre() == Genre.PREPRINT) {
      return false;
    }
    boolean sameTitle =
        Titles.key(ours).equals(Titles.key(theirs))
            || Titles.key(ours).equals(Titles.mainKey(theirs))
            || Titles.mainKey(ours).equals(Titles.key(theirs));
    return sameTitle
        && author() == Match.SAME
        && years.contains(cited.date().year())
        && container() != Match.OTHER
        && number(Tag.VOLUME) != Match.OTHER
        && number(Tag.SPAGE) != Match.OTHER;
  }

  /** The online and print dates can be two years apart, so that gap proves nothing. */
  private Match year() {
    if (cited.date() == null || found.date() == null) return Match.UNKNOWN;
    int apart = Math.abs(cited.date().year() - found.date().year());
    return apart == 2 ? Match.UNKNOWN : Match.of(apart < 2);
  }

  private Match title() {
    Match own = texts(cited.ownTitle(), found.ownTitle());
    if (own != Match.OTHER || cited.has(Tag.ATITLE) == found.has(Tag.ATITLE)) {
      return own == Match.OTHER && cited.genre() != Genre.BOOK && !cited.has(Tag.ATITLE)
          ? Match.UNKNOWN
          : own;
    }
    // One names a part and the other only a whole, as when a chapter is cited by its book's DOI.
    boolean named = cited.has(Tag.ATITLE) || cited.genre() == Genre.BOOK;
    return named && container() != Match.SAME ? Match.OTHER : Match.UNKNOWN;
  }

  private Match container() {
    if (!Collections.disjoint(cited.issns(), found.issns())
        || !Collections.disjoint(cited.isbns(), found.isbns())) {
      return Match.SAME;
    }
    String ours = cited.get(Tag.TITLE);
    String theirs = found.get(Tag.TITLE);
    Match titles = texts(ours, theirs);
    if (titles == Match.SAME
        || (ours != null && theirs != null && new Abbreviation(ours).begins(theirs))) {
      return Match.SAME;
    }
    // A book has too many ISBNs for two lists of them to tell it from another.
    if (!cited.issns().isEmpty() && (!found.issns().isEmpty() || found.genre() == Genre.DOCUMENT)) {
      return Match.OTHER;
    }
    // Some sources put the article's title where the journal's belongs.
    return texts(ours, found.get(Tag.ATITLE)) == Match.SAME || !cited.genre().isPart()
        ? Match.UNKNOWN
        : titles;
  }

  private Match author() {
    String surname = Titles.key(requireNonNullElse(cited.get(Tag.AULAST), ""));
    String theirs = Titles.key(requireNonNullElse(found.get(Tag.AULAST), ""));
    if (surname.isEmpty() || theirs.isEmpty() || differInScript(surname, theirs)) {
      return Match.UNKNOWN;
    }
    // Sources differ on "van" and on double names.
    boolean within =
        Math.min(surname.length(), theirs.length()) > 3
            && (surname.endsWith(theirs) || theirs.endsWith(surname));
    if (within || surname.equals(theirs)) return Match.SAME;
    // Sources may also send a later author, or a given name, as the surname.
    return found.authors().stream().anyMatch(name -> Titles.words(name).contains(surname))
        ? Match.UNKNOWN
        : Match.OTHER;
  }

  private Match number(Tag tag) {
    String ours = cited.get(tag);
    String theirs = found.get(tag);
    if (ours == null || theirs == null) return Match.UNKNOWN;
    if (ours.equalsIgnoreCase(theirs)) return Match.SAME;
    // Indexes give page 1 to articles that have only a number.
    boolean unpaged = tag == Tag.SPAGE && (ours.equals("1") || theirs.equals("1"));
    boolean yearAsVolume = tag == Tag.VOLUME && (ours.length() == 4) != (theirs.length() == 4);
    return !yearAsVolume && Text.isDigits(ours) && Text.isDigits(theirs) && !unpaged
        ? Match.of(ours.replaceFirst("^0+", "").equals(theirs.replaceFirst("^0+", "")))
        : Match.UNKNOWN;
  }

  /**
   * Titles match if one contains the other or they begin much alike, since subtitles are often left
   * off.
   */
  private static Match texts(@Nullable String ours, @Nullable String theirs) {
    if (ours == null || theirs == null) return Match.UNKNOWN;
    String a = start(Titles.key(ours), LONGEST_COMPARED);
    String b = start(Titles.key(theirs), LONGEST_COMPARED);
    int length = Math.min(a.length(), b.length());
    if (length == 0 || differInScript(a, b)) return Match.UNKNOWN;
    if (length >= 12 && (a.contains(b) || b.contains(a))) return Match.SAME;
    return Match.of(
        new LevenshteinDistance(length / 4).apply(start(a, length), start(b, length)) >= 0);
  }

  private static String start(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  private static boolean differInScript(String a, String b) {
    return isMostlyLatin(a) != isMostlyLatin(b);
  }

  private static boolean isMostlyLatin(String key) {
    return 2 * key.chars().filter(c -> c < 0x80).count() > key.length();
  }
}
