package org.waypost.openurl;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Finds the first author's surname, wherever the source put it. */
public final class AuthorRepairs {
  private static final Pattern INITIALS = Pattern.compile("(?:\\p{Lu}\\.?-?){1,3}");
  private static final Pattern SEPARATOR = Pattern.compile("[;；、]| and ");
  private static final Set<String> PARTICLES =
      Set.of(
          "van", "von", "de", "der", "den", "del", "della", "di", "da", "du", "dos", "la", "le",
          "ten", "ter");
  private static final Set<String> SUFFIXES = Set.of("jr", "jr.", "sr", "sr.", "ii", "iii");

  private record Name(String last, String first) {}

  private AuthorRepairs() {}

  static void read(List<String> names, Citation.Builder citation, FindingCollector findings) {
    for (String name : names) citation.author(name);
    String aulast = citation.get(Tag.AULAST);
    if (aulast != null) {
      if (aulast.indexOf(',') >= 0
          || aulast.indexOf(';') >= 0
          || aulast.contains(" and ")
          || aulast.contains(". ")
          || endsInInitials(aulast)) {
        wholeNameInAulast(aulast, citation, findings);
      }
    } else if (!names.isEmpty()) {
      Name name = split(firstOf(names.get(0)));
      if (!name.last().isEmpty()) findings.note("au", "author-from-au", name.last());
      citation.set(Tag.AULAST, name.last()).fill(Tag.AUFIRST, name.first());
    }
    String aufirst = citation.get(Tag.AUFIRST);
    if (aufirst != null) citation.set(Tag.AUFIRST, Text.stripEnd(aufirst, " ,;"));
  }

  private static void wholeNameInAulast(
      String aulast, Citation.Builder citation, FindingCollector findings) {
    String first = firstOf(aulast);
    // "St. John" is a surname as it stands; "R. Feo" is not.
    boolean whole =
        first.indexOf(',') >= 0
            || INITIALS.matcher(Text.before(first, ' ')).matches()
            || aulast.contains(" and ")
            || endsInInitials(first);
    Name name = whole ? split(first) : new Name(first, "");
    if (name.last().equals(aulast)) return;
    findings.note("aulast", "whole-name", aulast);
    citation.set(Tag.AULAST, name.last()).fill(Tag.AUFIRST, name.first());
  }

  /** As in "Smith JA", but not in "DA LI". */
  private static boolean endsInInitials(String name) {
    int space = name.lastIndexOf(' ');
    return space > 1
        && Character.isLowerCase(name.charAt(space - 1))
        && INITIALS.matcher(name.substring(space + 1)).matches();
  }

  private static String firstOf(String names) {
    return listedIn(names).findFirst().orElse("");
  }

  /** The names in a field, which should have one but often has all. */
  public static Stream<String> listedIn(String names) {
    return SEPARATOR
        .splitAsStream(names)
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .flatMap(AuthorRepairs::betweenCommas);
  }

  /** A comma mostly follows a surname, but not in "Roy A, Ng B" or after a whole Chinese name. */
  private static Stream<String> betweenCommas(String text) {
    if (text.indexOf(',') < 0 && text.indexOf('，') < 0) return Stream.of(text);
    List<String> pieces =
        Stream.of(text.split("[,，]")).map(String::strip).filter(piece -> !piece.isEmpty()).toList();
    boolean several =
        pieces.size() > 1
            && (isEastAsian(text)
                ? pieces.size() > 2 || pieces.get(0).length() > 2
                : pieces.stream()
                    .allMatch(
                        piece ->
                            piece.contains(" ")
                                && INITIALS
                                    .matcher(piece.substring(piece.lastIndexOf(' ') + 1))
                                    .matches()));
    return several ? pieces.stream() : Stream.of(text.replace('，', ','));
  }

  /** Whether the name is in a script that puts the surname first. */
  public static boolean isEastAsian(String name) {
    return !name.isEmpty() && name.codePointAt(0) >= 0x2E80;
  }

  private static Name split(String name) {
    int comma = name.indexOf(',');
    if (comma >= 0) {
      return new Name(
          name.substring(0, comma).strip(), Text.before(name.substring(comma + 1), ',').strip());
    }
    List<String> words = List.of(name.split(" ", -1));
    int end = words.size();
    if (end > 2 && SUFFIXES.contains(Text.lower(words.get(end - 1)))) end--;
    if (end == 1) return new Name(name, "");
    if (isEastAsian(name)) return new Name(words.get(0), String.join("", words.subList(1, end)));
    if (INITIALS.matcher(words.get(end - 1)).matches()
        && !INITIALS.matcher(words.get(0)).matches()) {
      return new Name(String.join(" ", words.subList(0, end - 1)), words.get(end - 1));
    }
    int start = end - 1;
    while (start > 0 && PARTICLES.contains(Text.lower(words.get(start - 1)))) start--;
    return new Name(
        String.join(" ", words.subList(start, end)), String.join(" ", words.subList(0, start)));
  }
}
