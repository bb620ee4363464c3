package org.waypost.titles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Titles;
import org.waypost.text.Text;

/** Finds the titles whose words are nearest to those of a name that matched nothing. */
final class SimilarTitles {
  /** Words are compared by their beginnings, which survive abbreviation and most mistyping. */
  private static final int STEM = 4;

  private static final int MOST_SIFTED = 2000;
  private static final int MOST_SIFTING_WORDS = 5;
  private static final int MOST_COMPARED = 100;
  private static final int MOST_WORDS = 20;
  private static final double LEAST_LIKENESS = 0.65;
  private static final LevenshteinDistance TYPOS = new LevenshteinDistance(2);
  private static final Set<String> SMALL_WORDS =
      Set.of("the", "of", "and", "for", "in", "on", "de", "la", "und", "fur", "et");

  private record Scored(TitleEntry entry, double likeness) {}

  private final List<TitleEntry> entries;

  /** The hash of a stem in the upper half and an entry's place in the lower, in order. */
  private final long[] stems;

  SimilarTitles(List<TitleEntry> entries) {
    this.entries = entries;
    LongStream.Builder all = LongStream.builder();
    for (int i = 0; i < entries.size(); i++) {
      List<String> words = entries.get(i).filedWords();
      for (String word : telling(words)) all.add(stem(word) | i);
      if (words.size() > 2) all.add(stem(Abbreviation.initialsOf(words)) | i);
    }
    stems = all.build().toArray();
    Arrays.sort(stems);
  }

  /** The nearest first. Only titles that share the name's rarer words are compared. */
  List<TitleEntry> nearest(String name) {
    List<String> words = telling(Titles.filingWords(Text.before(Text.cut(name, 300), ':')));
    return candidates(words).stream()
        .map(entries::get)
        .map(
            entry ->
                new Scored(
                    entry,
                    isAcronym(words, entry) ? 1 : likeness(words, telling(entry.filedWords()))))
        .filter(each -> each.likeness >= LEAST_LIKENESS)
        .sorted(Comparator.comparingDouble(each -> -each.likeness))
        .map(Scored::entry)
        .toList();
  }

  /** The entries that share most of the rarer words, since even the rarest may be in hundreds. */
  private List<Integer> candidates(List<String> words) {
    List<String> rarest =
        words.stream()
            .sorted(Comparator.comparingInt(this::count))
            .limit(MOST_SIFTING_WORDS)
            .toList();
    long[] wanted = rarest.stream().mapToLong(SimilarTitles::stem).toArray();
    Map<Integer, Integer> shared = new LinkedHashMap<>();
    for (String word : rarest) {
      int start = position(stem(word));
      int end = start + count(word);
      for (int i = start; i < end && shared.size() < MOST_SIFTED; i++) {
        shared.computeIfAbsent((int) stems[i], entry -> countIn(entry, wanted));
      }
    }
    return shared.entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getValue()))
        .limit(MOST_COMPARED)
        .map(Map.Entry::getKey)
        .toList();
  }

  private int countIn(int entry, long[] wanted) {
    int found = 0;
    for (long stem : wanted) {
      if (Arrays.binarySearch(stems, stem | entry) >= 0) found++;
    }
    return found;
  }

  /** "PNAS" stands for the first four initials of a longer name. */
  private static boolean isAcronym(List<String> cited, TitleEntry entry) {
    return cited.size() == 1
        && cited.get(0).length() > 2
        && Abbreviation.initialsOf(entry.filedWords()).startsWith(cited.get(0));
  }

  private int count(String word) {
    return position(stem(word) | 0xFFFFFFFFL) - position(stem(word));
  }

  private int position(long value) {
    int found = Arrays.binarySearch(stems, value);
    return found >= 0 ? found : -found - 1;
  }

  private static long stem(String word) {
    return (long) Text.cut(word, STEM).hashCode() << 32;
  }

  /** Chinese has no spaces, so its characters are taken in overlapping pairs. */
  private static List<String> telling(List<String> words) {
    List<String> telling = new ArrayList<>(words.size());
    for (String word : words) {
      if (word.length() > 2 && Character.isIdeographic(word.codePointAt(0))) {
        for (int i = 2; i <= word.length(); i++) telling.add(word.substring(i - 2, i));
      } else if (!word.isEmpty() && !SMALL_WORDS.contains(word)) {
        telling.add(word);
      }
    }
    return telling.size() > MOST_WORDS ? telling.subList(0, MOST_WORDS) : telling;
  }

  /** The share of all words, on both sides, that have a like word on the other. */
  private static double likeness(List<String> cited, List<String> held) {
    int shared = 0;
    for (String word : cited) {
      if (held.stream().anyMatch(other -> areAlike(word, other))) shared++;
    }
    return 2.0 * Math.min(shared, held.size()) / (cited.size() + held.size());
  }

  private static boolean areAlike(String cited, String held) {
    if (cited.charAt(0) != held.charAt(0)) return false;
    return held.startsWith(cited) || (cited.length() > 4 && TYPOS.apply(cited, held) >= 0);
  }
}
