package org.waypost.citation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A journal title that may be abbreviated, as "Inorg. Chim. Acta" or "J Biol Chem". */
public final class Abbreviation {
  /** Abbreviations leave these out. */
  private static final Set<String> OMITTED =
      Set.of(
          "the", "of", "and", "for", "in", "on", "to", "an", "at", "from", "with", "de", "des",
          "du", "d", "l", "la", "le", "les", "et", "der", "die", "das", "und", "fur", "fuer", "zur",
          "di", "del", "della", "y", "e", "a", "s", "part", "section", "series", "ser", "sect",
          "pt", "its", "by", "en", "da", "do", "dei", "voor", "och", "i", "into");

  /** A word that lacks only one of these endings is a word of its own, not an abbreviation. */
  private static final Set<String> ENDINGS = Set.of("er", "ers", "es", "ed", "ing");

  /** How well an abbreviation fits a title, the best first. */
  public enum Fit {
    /** Each word is cut short as is usual, and enough are that it must be an abbreviation. */
    CLEAR,
    /** It could be an abbreviation of the title, but also another title. */
    POSSIBLE,
    NONE
  }

  private final List<String> typed;
  private final List<String> words;

  /** The words that have a full stop; if any has, the others are whole. */
  private final Set<String> stopped = new HashSet<>();

  public Abbreviation(String title) {
    typed = Titles.words(title);
    words = significant(typed);
    for (String piece : title.split("(?<=\\.)|\\s", -1)) {
      if (piece.endsWith(".")) stopped.addAll(Titles.words(piece));
    }
  }

  private static List<String> significant(List<String> all) {
    List<String> kept = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      // A last letter names a section, as in Physical Review A.
      if (!OMITTED.contains(all.get(i)) || (i == all.size() - 1 && all.get(i).length() == 1)) {
        kept.add(all.get(i));
      }
    }
    return kept;
  }

  /** The initials of a title, from its {@link Titles#words}. */
  public static String initialsOf(List<String> words) {
    return initials(significant(words));
  }

  public String initials() {
    return initials(words);
  }

  /** Titles of one word are never abbreviated, and get no initials. */
  private static String initials(List<String> words) {
    StringBuilder initials = new StringBuilder();
    for (String word : words) initials.append(word.charAt(0));
    return words.size() < 2 ? "" : initials.toString();
  }

  /** Whether this is plainly an abbreviation, and long enough to have few other readings. */
  public boolean isTelling() {
    return !stopped.isEmpty() && words.size() > 2;
  }

  /** Compares with a title's {@link Titles#words}. */
  public Fit fit(List<String> title) {
    List<String> full = significant(title);
    if (full.size() != words.size()) return Fit.NONE;
    int shortened = 0;
    boolean regular = true;
    String ending = "";
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String whole = full.get(i);
      // Abbreviations write "Men's" as "Mens".
      if (word.equals(whole)
          || (word.endsWith("s")
              && word.length() == whole.length() + 1
              && word.startsWith(whole))) {
        continue;
      }
      if (!shortens(word, whole) && !barelyShortens(word, whole)) return Fit.NONE;
      regular &=
          shortens(word, whole)
              && (stopped.isEmpty() || stopped.contains(word) || i == words.size() - 1);
      ending = whole.startsWith(word) ? whole.substring(word.length()) : "";
      shortened++;
    }
    if (shortened > 1 || !stopped.isEmpty() || words.contains("j")) {
      return regular ? Fit.CLEAR : Fit.POSSIBLE;
    }
    // Without full stops, "Social Work" must not pass for "Social Worker".
    return shortened == 1 && ENDINGS.contains(ending) ? Fit.NONE : Fit.POSSIBLE;
  }

  /** Higher for a title that has more of the words whole, or at least at the start of its own. */
  public int closeness(List<String> title) {
    List<String> full = significant(title);
    int closeness = 0;
    for (int i = 0; i < Math.min(words.size(), full.size()); i++) {
      String word = words.get(i);
      boolean journal = word.equals("j") && full.get(i).equals("journal");
      closeness += journal || word.equals(full.get(i)) ? 2 : full.get(i).startsWith(word) ? 1 : 0;
    }
    return closeness;
  }

  /** More loosely: whether each word begins or shortens the title's next, which may then go on. */
  public boolean begins(String title) {
    List<String> full = Titles.words(title);
    int at = 0;
    for (String word : typed) {
      int next = at;
      while (next < full.size()
          && OMITTED.contains(full.get(next))
          && !full.get(next).equals(word)) {
        next++;
      }
      if (next < full.size()
          && (full.get(next).startsWith(word) || shortens(word, full.get(next)))) {
        at = next + 1;
      } else if (!(OMITTED.contains(word) && word.length() > 1)
          && !(next == full.size() && at > 3 && word.length() == 1)) {
        // Only a small word may be missing from the title, or a closing "U S A".
        return false;
      }
    }
    return at > 1;
  }

  /** NLM also drops a single letter, and writes "Jpn" for "Japanese" as it does for "Japan". */
  private static boolean barelyShortens(String word, String full) {
    return word.length() > 2
        && (full.startsWith(word)
            || (full.length() > word.length()
                && word.charAt(0) == full.charAt(0)
                && full.replaceAll("[aeiou]", "").startsWith(word)));
  }

  /** A word is shortened by cutting off its end, or by cutting out its middle as in "Natl". */
  private static boolean shortens(String word, String full) {
    if (full.length() < word.length() + 2) return false;
    if (full.startsWith(word)) return true;
    int at = -1;
    for (int i = 0; i < word.length(); i++) {
      at = full.indexOf(word.charAt(i), at + 1);
      if (at < 0) return false;
    }
    return word.length() > 2
        && !word.substring(2).matches(".*[aeiou].*")
        && (at >= full.length() - 2 || full.endsWith(word.substring(word.length() - 1)));
  }
}
