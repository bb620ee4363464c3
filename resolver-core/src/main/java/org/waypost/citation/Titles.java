package org.waypost.citation;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.text.Text;

/** Reduces titles to what two spellings of the same one have in common. */
public final class Titles {
  /** "Die", "Las" and "Los" are also words and names, but a key needs only to be consistent. */
  private static final Set<String> ARTICLES =
      Set.of(
          "the", "a", "an", "der", "die", "das", "le", "la", "les", "l", "el", "los", "las", "il",
          "het");

  private static final Set<String> PLACES =
      Set.of(
          "los angeles",
          "los alamos",
          "las vegas",
          "las cruces",
          "el paso",
          "el salvador",
          "la jolla",
          "la crosse");

  /** The words that "&" may stand for. */
  private static final Set<String> AND = Set.of("and", "und", "et");

  private static final Pattern NOTE =
      Pattern.compile(
          "(?i) ?[(\\[](?:(?:[^()\\[]{0,60} )?via |formerly|former title|früher|ältere |ehem|ab [0-9]|bis [0-9]|online[)\\]]|print[)\\]]|electronic resource|[0-9]{4} ?- ?(?:[0-9]{4})?[)\\]]).*");

  /** An article that a list has moved behind the title, as in "Lancet, The : a journal". */
  private static final Pattern MOVED_ARTICLE =
      Pattern.compile(
          "(?:, ?(The|Der|Die|Das|Les|Le|La|El|Il)| \\((The)\\))(?=\\.?$| ?[:/(\\[=;]| - )");

  private static volatile boolean chineseLoaded;

  private Titles() {}

  /** Loads what comparing Chinese titles needs, so that no request has to wait for it. */
  public static void loadChinese() {
    Chinese.simplified('書');
    chineseLoaded = true;
  }

  public static boolean isChineseLoaded() {
    return chineseLoaded;
  }

  /** ICU takes most of a second to load, so that waits until it is needed or asked for. */
  private static final class Chinese {
    private static final Transliterator SIMPLIFIER = Transliterator.getInstance("Hant-Hans");
    private static final Map<Integer, String> SIMPLIFIED = new ConcurrentHashMap<>();

    static String simplified(int character) {
      return SIMPLIFIED.computeIfAbsent(
          character, c -> SIMPLIFIER.transliterate(Character.toString(c)));
    }
  }

  /** The title without a list-maker's notes, such as "(via Acme)", and with "The" at the front. */
  public static String withoutNotes(String title) {
    String bare = title;
    if (title.indexOf('(') > 0 || title.indexOf('[') > 0) {
      Matcher note = NOTE.matcher(title);
      if (note.find(1)) bare = title.substring(0, note.start());
    }
    if (bare.indexOf(',') < 0 && !bare.contains("(The)")) return bare;
    Matcher moved = MOVED_ARTICLE.matcher(bare);
    if (!moved.find()) return bare;
    return requireNonNullElse(moved.group(1), "The")
        + " "
        + bare.substring(0, moved.start())
        + bare.substring(moved.end());
  }

  /** Letters and digits only: no case, accents, spaces, "and" or leading article. */
  public static String key(String title) {
    String bare = withoutNotes(title);
    return key(bare, words(bare));
  }

  /** The key of a title that has no notes, from its {@link #words}. */
  static String key(String title, List<String> words) {
    StringBuilder key = new StringBuilder(title.length());
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean skipped =
          i == 0
              ? words.size() > 1 && isArticle(title, word)
              : word.length() <= 3 && AND.contains(word);
      if (!skipped) key.append(word);
    }
    return key.toString();
  }

  /** The words by which a title is filed: all but a leading article. */
  public static List<String> filingWords(String title) {
    List<String> words = words(title);
    return words.size() > 1
            && isArticle(title, words.get(0))
            && !PLACES.contains(words.get(0) + " " + words.get(1))
        ? words.subList(1, words.size())
        : words;
  }

  /** The A of "A/E Journal" and of "A & A Practice" is no article. */
  private static boolean isArticle(String title, String word) {
    if (word.length() > 3 || !ARTICLES.contains(word)) return false;
    return !word.equals("a")
        || (Text.startsWithIgnoreCase(title, "a ")
            && !title.startsWith("& ", 2)
            && !title.startsWith("and ", 2));
  }

  /** Whether one title is the other, or the other with a subtitle or a remark. */
  public static boolean areAlike(String a, String b) {
    String one = key(a);
    String other = key(b);
    return one.startsWith(other) || other.startsWith(one);
  }

  /** Whether both have an article and these differ, as in "La Presse" and "Die Presse". */
  public static boolean differInArticle(String a, String b) {
    if (a.regionMatches(true, 0, b, 0, 4)) return false;
    List<String> one = words(a);
    List<String> other = words(b);
    return one.size() > 1
        && other.size() > 1
        && isArticle(a, one.get(0))
        && isArticle(b, other.get(0))
        && !one.get(0).equals(other.get(0));
  }

  /** Whether the title is one that journals in many countries have, such as "The Times". */
  public static boolean isShort(String title) {
    return filingWords(title).size() <= 2
        && title.codePoints().filter(Character::isIdeographic).count() < 5;
  }

  /** The key of a book's title without its subtitle. */
  public static String mainKey(String title) {
    return key(Text.before(Text.before(title, ':'), '：'));
  }

  /** The words of a text, in lower case and without accents. */
  public static List<String> words(String text) {
    String plain = Text.lower(Text.isAscii(text) ? text : fold(text));
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= plain.length(); i++) {
      if (i < plain.length() && isInWord(plain, i)) continue;
      if (i > start) words.add(plain.substring(start, i));
      start = i + 1;
    }
    return words;
  }

  private static boolean isInWord(String text, int at) {
    char c = text.charAt(at);
    if (c >= 0x80 || Character.isLetterOrDigit(c)) return true;
    // C, C++ and C# are three subjects.
    return (c == '+' || c == '#')
        && at > 0
        && text.charAt(at - 1) != ' '
        && (at + 1 == text.length() || !Character.isLetterOrDigit(text.charAt(at + 1)));
  }

  /** Leaves outside ASCII only letters, digits and the marks that other scripts spell with. */
  private static String fold(String text) {
    StringBuilder out = new StringBuilder(text.length());
    Text.lower(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .codePoints()
        .forEach(
            c -> {
              int type = Character.getType(c);
              if (c >= 0x300 && c <= 0x36F) return;
              if (Character.isIdeographic(c)) {
                out.append(Chinese.simplified(c));
              } else if (c < 0x80
                  || Character.isLetterOrDigit(c)
                  || type == Character.NON_SPACING_MARK
                  || type == Character.COMBINING_SPACING_MARK) {
                out.append(plainLetter(c));
              } else {
                out.append(' ');
              }
            });
    return out.toString();
  }

  /** Letters that Unicode does not take apart. */
  private static String plainLetter(int c) {
    return switch (c) {
      case 'ß' -> "ss";
      case 'æ' -> "ae";
      case 'œ' -> "oe";
      case 'ø' -> "o";
      case 'ł' -> "l";
      case 'đ', 'ð' -> "d";
      case 'þ' -> "th";
      case 'ı' -> "i";
      case 'ς' -> "σ";
      default -> Character.toString(c);
    };
  }
}
