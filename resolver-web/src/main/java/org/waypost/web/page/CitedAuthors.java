package org.waypost.web.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.openurl.AuthorRepairs;
import org.waypost.openurl.CitationFields;
import org.waypost.text.Text;

/** An author. One without a given name is written as it stands: a body, or a Chinese name. */
public record CitedAuthors(String family, String given) {
  private static final int MOST = 100;

  /** Whether none of these whole names has that surname. */
  public static boolean lacks(List<String> names, String surname) {
    return names.stream()
        .noneMatch(
            name ->
                name.equals(surname)
                    || name.startsWith(surname + ",")
                    || AuthorRepairs.listedIn(name)
                        .filter(Text::hasLetterOrDigit)
                        .anyMatch(each -> parse(each).hasSurname(surname)));
  }

  static List<CitedAuthors> authorsOf(Citation citation) {
    List<CitedAuthors> names =
        new ArrayList<>(
            citation.authors().stream()
                .flatMap(AuthorRepairs::listedIn)
                .filter(Text::hasLetterOrDigit)
                .limit(MOST)
                .map(CitedAuthors::parse)
                .toList());
    String surname = citation.get(Tag.AULAST);
    if (surname != null && names.stream().noneMatch(name -> name.hasSurname(surname))) {
      names.add(0, first(citation, surname));
    }
    String body = citation.get(Tag.AUCORP);
    if (body != null) names.add(new CitedAuthors(body, ""));
    return names;
  }

  private static CitedAuthors parse(String whole) {
    Citation split = new CitationFields().with("au", whole).toCitation();
    return first(split, requireNonNullElse(split.get(Tag.AULAST), whole.strip()));
  }

  private static CitedAuthors first(Citation citation, String surname) {
    String given =
        Stream.of(Tag.AUFIRST, Tag.AUINIT, Tag.AUINIT1)
            .filter(citation::has)
            .map(tag -> requireNonNull(citation.get(tag)))
            .findFirst()
            .orElse("");
    if (AuthorRepairs.isEastAsian(surname)) return new CitedAuthors(surname + given, "");
    // "JK" is two initials, not a name to be cut to one.
    return new CitedAuthors(
        surname,
        given.matches("\\p{Lu}{1,3}") ? given.replaceAll("\\p{Lu}", "$0. ").strip() : given);
  }

  String inverted() {
    return given.isEmpty() ? family : family + ", " + given;
  }

  private boolean hasSurname(String surname) {
    if (AuthorRepairs.isEastAsian(surname)) return family.startsWith(surname.replace(" ", ""));
    // A surname of several words may have been split differently.
    return Titles.key(family).equals(Titles.key(surname))
        || (surname.contains(" ")
            && Titles.key(given + " " + family).endsWith(Titles.key(surname)));
  }
}
