package org.waypost.citation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/**
 * The names that a journal's title stands for. Lists and citations add subtitles, acronyms, places
 * and parallel titles, or leave them out, so both sides are compared in all their forms.
 *
 * @param names the whole title first, and no key twice
 * @param subtitle what follows the main title, or the empty string
 */
public record JournalNames(List<Name> names, String subtitle) {
  private static final int LONGEST_TITLE = 500;
  private static final Set<String> SMALL_WORDS =
      Set.of("a", "an", "the", "of", "and", "for", "in", "on", "international");

  /** How much of the title a name has kept, the most first. */
  public enum Form {
    /** The title itself, or one of its parallel titles. */
    WHOLE,
    /** The title without its acronym, which says nothing new. */
    WITHOUT_ACRONYM,
    /** The title without a subtitle, series or place, which may be what sets it apart. */
    SHORTENED
  }

  /** One name, with its {@link Titles#words} and its {@link Titles#key}. */
  public record Name(String text, List<String> words, String key, Form form) {
    static Name of(String text, Form form) {
      List<String> words = Titles.words(text);
      return new Name(text, words, Titles.key(text, words), form);
    }
  }

  public static JournalNames of(String title) {
    String whole = Titles.withoutNotes(title);
    Name first = Name.of(whole, Form.WHOLE);
    if (isPlain(whole, first.words()) || whole.length() > LONGEST_TITLE) {
      return new JournalNames(List.of(first), "");
    }
    return new JournalNameSplitter(first).split();
  }

  /** Most titles are only words, and need none of the patterns. */
  private static boolean isPlain(String title, List<String> words) {
    boolean afterCapital = false;
    for (int i = 0; i < title.length(); i++) {
      char c = title.charAt(i);
      boolean capital = Character.isUpperCase(c);
      if ((capital && afterCapital) || "([=/|:：;-–—.,".indexOf(c) >= 0) return false;
      afterCapital = capital;
    }
    return words.isEmpty()
        || switch (words.get(words.size() - 1)) {
          case "series", "online", "magazine", "america", "usa", "a" -> false;
          default -> true;
        };
  }

  public Name whole() {
    return names.get(0);
  }

  /** The name with that key, or null. */
  public @Nullable Name withKey(String key) {
    for (Name name : names) {
      if (name.key.equals(key)) return name;
    }
    return null;
  }

  /** Whether the subtitles are those of two sections, as "Birds" and "Fish" are. */
  public boolean differInSubtitle(JournalNames other) {
    List<String> ours = tellingWords(subtitle);
    List<String> theirs = tellingWords(other.subtitle);
    if (ours.isEmpty() || theirs.isEmpty()) return false;
    if (!sectionLetter(subtitle).equals(sectionLetter(other.subtitle))) return true;
    long shared = ours.stream().filter(theirs::contains).count();
    // Descriptions are often reworded, while sections may differ in a single word.
    boolean described = hasDescriptiveSubtitle() || other.hasDescriptiveSubtitle();
    return (described ? 2 * shared : shared) < Math.min(ours.size(), theirs.size());
  }

  /** Whether the subtitle may name one of several sections, which often share their volumes. */
  public boolean namesSection() {
    return !subtitle.isEmpty() && !hasDescriptiveSubtitle();
  }

  /** Whether the subtitle only describes the journal, as in "Ethics: an international journal". */
  public boolean hasDescriptiveSubtitle() {
    return sectionLetter(subtitle).isEmpty()
        && Titles.words(subtitle).stream()
            .anyMatch(
                Set.of(
                        "journal",
                        "revue",
                        "zeitschrift",
                        "revista",
                        "quarterly",
                        "publication",
                        "organ")
                    ::contains);
  }

  private static List<String> tellingWords(String text) {
    List<String> words = Titles.words(text);
    return words.size() == 1
        ? words
        : words.stream().filter(word -> !SMALL_WORDS.contains(word)).toList();
  }

  /** The B of "Part B" or "Series B, Biology", or the empty string. */
  private static String sectionLetter(String subtitle) {
    List<String> words = Titles.words(Text.before(Text.before(subtitle, ','), ':'));
    boolean labelled =
        words.size() > 1 && List.of("part", "series", "section").contains(words.get(0));
    String word = labelled ? words.get(1) : words.size() == 1 ? words.get(0) : "";
    return word.length() <= (labelled ? 3 : 1) ? word : "";
  }

  /** Whether the word is made of the title's letters, as "NEJM", "BJPsych" and "T-GRS" are. */
  public static boolean isAcronymOf(String word, String title) {
    List<String> words = Titles.words(title);
    if (word.length() > 12 || word.contains(" ") || words.size() < 2) return false;
    String capitals = Text.lower(word.replaceAll("[^\\p{Lu}]", ""));
    if (capitals.length() < 2) return false;
    int next = 0;
    int found = 0;
    for (int i = 0; i < capitals.length(); i++) {
      char letter = capitals.charAt(i);
      int at = next;
      while (at < words.size() && words.get(at).charAt(0) != letter) at++;
      if (at < words.size()) {
        found++;
        next = at + 1;
      }
    }
    return found >= 2 && found >= capitals.length() - 1;
  }
}
