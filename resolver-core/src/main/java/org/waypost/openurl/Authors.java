package org.waypost.openurl;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.text.Text;

/** Finds the first author's surname, wherever the source put it. */
final class Authors {
  private static final Pattern INITIALS = Pattern.compile("(?:\\p{Lu}\\.?-?){1,3}");
  private static final Set<String> PARTICLES =
      Set.of(
          "van", "von", "de", "der", "den", "del", "della", "di", "da", "du", "dos", "la", "le",
          "ten", "ter");
  private static final Set<String> SUFFIXES = Set.of("jr", "jr.", "sr", "sr.", "ii", "iii");

  private record Name(String last, String first) {}

  private Authors() {}

  static void read(List<String> names, Citation.Builder citation, Findings findings) {
    for (String name : names) citation.author(name);
    String aulast = citation.get(Tag.AULAST);
    if (aulast != null) {
      if (aulast.indexOf(',') >= 0
          || aulast.indexOf(';') >= 0
          || aulast.contains(" and ")
          || aulast.contains(". ")) {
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
      String aulast, Citation.Builder citation, Findings findings) {
    String first = firstOf(aulast);
    // "St. John" is a surname as it stands; "R. Feo" is not.
    boolean whole =
        first.indexOf(',') >= 0
            || INITIALS.matcher(Text.before(first, ' ')).matches()
            || aulast.contains(" and ");
    Name name = whole ? split(first) : new Name(first, "");
    if (name.last().equals(aulast)) return;
    findings.note("aulast", "whole-name", aulast);
    citation.set(Tag.AULAST, name.last()).fill(Tag.AUFIRST, name.first());
  }

  private static String firstOf(String names) {
    String first = Text.before(Text.before(names, ';'), '；');
    int and = first.indexOf(" and ");
    return (and > 0 ? first.substring(0, and) : first).strip();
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
