package org.waypost.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.citation.PersonName;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.text.Text;

/** Lists a citation's authors for a bibliography. A Chinese name is kept in one piece. */
final class CitedAuthors {
  private static final int MOST = 100;

  private CitedAuthors() {}

  /** Whether none of these whole names has that surname. */
  static boolean lacks(List<String> names, String surname) {
    return names.stream()
        .noneMatch(
            name ->
                name.equals(surname)
                    || name.startsWith(surname + ",")
                    || namesIn(name).anyMatch(each -> hasSurname(each, surname)));
  }

  static List<PersonName> of(Citation citation) {
    List<PersonName> names =
        new ArrayList<>(
            citation.authors().stream().flatMap(CitedAuthors::namesIn).limit(MOST).toList());
    String surname = citation.get(Tag.AULAST);
    if (surname != null && names.stream().noneMatch(name -> hasSurname(name, surname))) {
      String given =
          Stream.of(Tag.AUFIRST, Tag.AUINIT, Tag.AUINIT1)
              .flatMap(tag -> Stream.ofNullable(citation.get(tag)))
              .findFirst()
              .orElse("");
      names.add(0, forBibliography(surname, given));
    }
    String organisation = citation.get(Tag.AUCORP);
    if (organisation != null) names.add(new PersonName(organisation, ""));
    return names;
  }

  private static Stream<PersonName> namesIn(String field) {
    return PersonName.listedIn(field)
        .filter(Text::hasLetterOrDigit)
        .map(
            whole -> {
              PersonName name = PersonName.parse(Text.cut(whole, 1000));
              return forBibliography(name.family().isEmpty() ? whole : name.family(), name.given());
            });
  }

  private static PersonName forBibliography(String surname, String given) {
    if (PersonName.isEastAsian(surname)) return new PersonName(surname + given, "");
    // "JK" is two initials, not a name to be cut to one.
    return new PersonName(
        surname,
        given.matches("\\p{Lu}{1,3}") ? given.replaceAll("\\p{Lu}", "$0. ").strip() : given);
  }

  private static boolean hasSurname(PersonName name, String surname) {
    if (PersonName.isEastAsian(surname)) return name.family().startsWith(surname.replace(" ", ""));
    // A surname of several words may have been split differently.
    return Titles.key(name.family()).equals(Titles.key(surname))
        || (surname.contains(" ")
            && Titles.key(name.given() + " " + name.family()).endsWith(Titles.key(surname)));
  }
}
