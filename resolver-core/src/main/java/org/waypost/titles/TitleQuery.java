package org.waypost.titles;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Issn;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.text.Text;

/** What a reader has typed or picked, and how well a title answers it. */
public final class TitleQuery {
  static final int NO_MATCH = 4;

  private static final int LONGEST = 300;
  private static final Set<String> SMALL_WORDS = Set.of("the", "of", "and", "for", "in", "on");

  public enum Match {
    WORDS,
    BEGINNING,
    WHOLE
  }

  private final String letter;
  private final Citation journal;
  private final Match match;
  private final String phrase;
  private final String wholePhrase;
  private final List<String> needles;
  private final Abbreviation abbreviation;
  private final String initials;

  /** The text and the letter may each be empty. */
  public TitleQuery(String typed, String letter, Match match) {
    String text = typed.substring(0, Math.min(LONGEST, typed.length()));
    List<Issn> issns = StandardNumbers.in(text).issns();
    List<String> words = Titles.filingWords(text);
    List<String> telling = words.stream().filter(word -> !SMALL_WORDS.contains(word)).toList();
    this.letter = letter;
    Citation.Builder cited = Citation.builder().genre(Genre.JOURNAL);
    journal = (issns.isEmpty() ? cited.set(Tag.TITLE, text) : cited.issn(issns.get(0))).build();
    this.match = issns.isEmpty() ? match : Match.WORDS;
    phrase = " " + String.join(" ", words);
    // Chinese has no spaces, so its words may begin anywhere. The longest rules out the most.
    needles =
        (telling.isEmpty() ? words : telling)
            .stream()
                .distinct()
                .map(word -> word.codePointAt(0) >= 0x2E80 ? word : " " + word)
                .sorted(Comparator.comparingInt(needle -> -needle.length()))
                .toList();
    abbreviation = new Abbreviation(text);
    String all = abbreviation.initials();
    initials = " | " + all.substring(0, Math.min(3, all.length()));
    wholePhrase = " " + String.join(" ", Titles.words(text));
  }

  /** What was typed as a citation, by which the index finds a title's ISSNs and other names. */
  Citation asCitation() {
    return journal;
  }

  Match match() {
    return match;
  }

  /**
   * 0 for the very title, 1 for one that begins so, 2 for its abbreviation, and 3 for one that has
   * the words. A title is {@code matched} if a citation of what was typed would find it.
   */
  int rank(TitleEntry entry, boolean matched) {
    String words = entry.words();
    if (!letter.isEmpty() && !letter.equalsIgnoreCase(entry.letter())) return NO_MATCH;
    if (matched || needles.isEmpty()) return 0;
    if (!journal.issns().isEmpty()) return NO_MATCH;
    if (words.startsWith(phrase)) {
      if (words.startsWith(" |", phrase.length())) return 0;
      if (match != Match.WHOLE) return 1;
    }
    if (match != Match.WORDS) return NO_MATCH;
    if (words.startsWith(wholePhrase)) return 1;
    // The initials rule out nearly all titles, and cheaply.
    if (initials.length() > " | ".length()
        && words.contains(initials)
        && abbreviation.begins(Text.before(words, '|'))) {
      return 2;
    }
    for (String needle : needles) {
      if (!words.contains(needle)) return NO_MATCH;
    }
    return 3;
  }
}
