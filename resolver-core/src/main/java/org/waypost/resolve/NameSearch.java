package org.waypost.resolve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.JournalNames;
import org.waypost.citation.JournalNames.Form;
import org.waypost.citation.JournalNames.Name;
import org.waypost.citation.Titles;
import org.waypost.holdings.KeyKind;
import org.waypost.resolve.HoldingMatch.Basis;

/**
 * Finds held journals by a cited name. Names are compared in ranks, and a weaker rank is tried only
 * when the stronger ones have found nothing.
 */
record NameSearch(JournalNames cited, IndexSearch search) {
  /** What it takes for a name to be certain, provided that it fits only one title. */
  enum Certainty {
    ALWAYS,
    UNLESS_VOLUME_DISAGREES,
    IF_VOLUME_AGREES,
    NEVER
  }

  /** The titles that one rank has found. */
  record Found(Set<Integer> titles, Basis basis, Certainty certainty) {
    static final Found NOTHING = new Found(Set.of(), Basis.AS_CITED, Certainty.NEVER);
  }

  /** The titles, other than the known ones, that have the whole cited name in some list. */
  Found whole(Set<Integer> known) {
    boolean ownTitle = false;
    Set<Integer> titles = new LinkedHashSet<>();
    for (Name name : cited.names()) {
      if (name.form() != Form.WHOLE) continue;
      for (int title : search.titles(KeyKind.NAME.key(name.key()))) {
        if (known.contains(title)) continue;
        for (HoldingMatch match : search.rowsOf(title)) {
          if (heldAs(match, name) == null) continue;
          titles.add(title);
          // An alternative title is often another journal's own.
          ownTitle |=
              match.row().allTitles().size() == 1
                  || JournalNames.of(match.row().title()).withKey(name.key()) != null;
          if (ownTitle) break;
        }
      }
    }
    return new Found(
        titles, Basis.AS_CITED, ownTitle ? Certainty.ALWAYS : Certainty.UNLESS_VOLUME_DISAGREES);
  }

  /** The first of the weaker ranks that finds anything. */
  Found similar(boolean abbreviations) {
    List<Name> whole =
        cited.names().stream().filter(name -> name.form() != Form.SHORTENED).toList();
    List<Name> shortened =
        cited.names().stream()
            .filter(name -> name.form() == Form.SHORTENED)
            .sorted(Comparator.comparingInt(name -> -name.key().length()))
            .toList();
    // "Chem. Rev." is an abbreviation before it is "Chem" with a subtitle.
    Stream<Supplier<Found>> ranks =
        Stream.of(
            () -> first(whole, this::sameName),
            () -> abbreviations ? first(whole, this::abbreviated) : Found.NOTHING,
            () -> first(shortened, this::sameName),
            () -> abbreviations ? first(shortened, this::abbreviated) : Found.NOTHING);
    return first(ranks.toList(), Supplier::get);
  }

  private static <T> Found first(List<T> tries, Function<T, Found> find) {
    for (T each : tries) {
      Found found = find.apply(each);
      if (!found.titles.isEmpty()) return found;
    }
    return Found.NOTHING;
  }

  /** The titles that add something to the whole cited name. */
  Found withAdditions() {
    return named(cited.whole(), KeyKind.SHORT_NAME);
  }

  /** A title that has the name whole goes before those that have it only when shortened. */
  private Found sameName(Name name) {
    return first(List.of(KeyKind.NAME, KeyKind.SHORT_NAME), kind -> named(name, kind));
  }

  private Found named(Name name, KeyKind kind) {
    Set<Integer> titles = new LinkedHashSet<>();
    boolean clear = false;
    boolean heldWhole = false;
    for (HoldingMatch match : search.names(kind.key(name.key()))) {
      Name held = heldAs(match, name);
      if (held == null) continue;
      titles.add(match.title());
      clear |=
          held.form() != Form.SHORTENED && name.form() != Form.SHORTENED && name.words().size() > 2;
      heldWhole |= held.form() != Form.SHORTENED;
    }
    return new Found(titles, Basis.SHORTENED, clear ? Certainty.ALWAYS : guessed(name, heldWhole));
  }

  /** What was cut from the cited name may be all that tells one section or place from another. */
  private Certainty guessed(Name name, boolean heldWhole) {
    boolean telling =
        name.form() == Form.SHORTENED
            && (cited.namesSection() || (!heldWhole && !cited.hasDescriptiveSubtitle()));
    return telling ? Certainty.NEVER : Certainty.IF_VOLUME_AGREES;
  }

  /** The row's name that is the cited one, or null if it has none or is another section. */
  private @Nullable Name heldAs(HoldingMatch match, Name name) {
    for (String title : match.row().allTitles()) {
      JournalNames names = JournalNames.of(title);
      Name held = names.withKey(name.key());
      if (held == null || Titles.differInArticle(name.text(), held.text())) continue;
      boolean otherSection =
          name.form() == Form.SHORTENED
              && held.form() == Form.SHORTENED
              && cited.differInSubtitle(names)
              && !(cited.hasDescriptiveSubtitle() && names.hasDescriptiveSubtitle());
      if (!otherSection) return held;
    }
    return null;
  }

  /** The one title that fits best. If two fit equally well, the abbreviation says too little. */
  private Found abbreviated(Name name) {
    Abbreviation abbreviation = new Abbreviation(name.text());
    if (abbreviation.initials().isEmpty()) return Found.NOTHING;
    Map<Integer, Integer> scores = new HashMap<>();
    boolean clear = abbreviation.isTelling() && name.form() == Form.WHOLE;
    for (HoldingMatch match : search.names(KeyKind.INITIALS.key(abbreviation.initials()))) {
      for (String title : match.row().allTitles()) {
        for (Name held : JournalNames.of(title).names()) {
          Abbreviation.Fit fit = abbreviation.fit(held.words());
          // The same name was refused by an earlier rank, as another section or in another
          // language.
          if (fit == Abbreviation.Fit.NONE || held.key().equals(name.key())) continue;
          scores.merge(
              match.title(),
              2 * abbreviation.closeness(held.words()) + (held.form() == Form.SHORTENED ? 0 : 1),
              Math::max);
          clear &= fit == Abbreviation.Fit.CLEAR && held.form() == Form.WHOLE;
        }
      }
    }
    int top = scores.values().stream().reduce(0, Math::max);
    Set<Integer> best =
        scores.entrySet().stream()
            .filter(score -> score.getValue() == top)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    boolean oneName =
        best.stream()
                .flatMap(title -> search.rowsOf(title).stream().limit(1))
                .map(match -> Titles.key(match.row().title()))
                .distinct()
                .count()
            == 1;
    return oneName
        ? new Found(
            new TreeSet<>(best),
            Basis.ABBREVIATED,
            clear && scores.size() == 1 ? Certainty.UNLESS_VOLUME_DISAGREES : guessed(name, false))
        : Found.NOTHING;
  }
}
