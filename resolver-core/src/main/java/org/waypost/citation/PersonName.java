package org.waypost.citation;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.text.Text;

/**
 * A person's name, split as a bibliography needs it.
 *
 * @param given empty if the name has only one part, as that of an organisation has
 */
public record PersonName(String family, String given) {
  private static final Pattern INITIALS = Pattern.compile("(?:\\p{Lu}\\.?-?){1,3}");
  private static final Pattern SEPARATOR = Pattern.compile("[;；、]| and ");
  private static final Set<String> PARTICLES =
      Set.of(
          "van", "von", "de", "der", "den", "del", "della", "di", "da", "du", "dos", "la", "le",
          "ten", "ter");
  private static final Set<String> SUFFIXES = Set.of("jr", "jr.", "sr", "sr.", "ii", "iii");

  /** The first name in a field. Its family name is empty if the field has none. */
  public static PersonName parse(String names) {
    PersonName name = split(firstOf(names));
    return new PersonName(name.family, Text.stripEnd(name.given, " ,;"));
  }

  /** Reads a field that should hold one surname, but often holds a whole name or several. */
  public static PersonName inSurnameField(String field) {
    boolean suspect =
        field.indexOf(',') >= 0
            || field.indexOf(';') >= 0
            || field.contains(" and ")
            || field.contains(". ")
            || endsInInitials(field);
    if (!suspect) return new PersonName(field, "");
    String first = firstOf(field);
    // "St. John" is a surname as it stands, but "R. Feo" is not.
    boolean whole =
        first.indexOf(',') >= 0
            || INITIALS.matcher(Text.before(first, ' ')).matches()
            || field.contains(" and ")
            || endsInInitials(first);
    return whole ? split(first) : new PersonName(first, "");
  }

  /** The name with the family name first, as in "Roy, Ann". */
  public String inverted() {
    return given.isEmpty() ? family : family + ", " + given;
  }

  /** True of "Smith JA", but not of "DA LI". */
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
        .flatMap(PersonName::betweenCommas);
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

  private static PersonName split(String name) {
    int comma = name.indexOf(',');
    if (comma >= 0) {
      return new PersonName(
          name.substring(0, comma).strip(), Text.before(name.substring(comma + 1), ',').strip());
    }
    List<String> words = List.of(name.split(" ", -1));
    int end = words.size();
    if (end > 2 && SUFFIXES.contains(Text.lower(words.get(end - 1)))) end--;
    if (end == 1) return new PersonName(name, "");
    if (isEastAsian(name)) {
      return new PersonName(words.get(0), String.join("", words.subList(1, end)));
    }
    if (INITIALS.matcher(words.get(end - 1)).matches()
        && !INITIALS.matcher(words.get(0)).matches()) {
      return new PersonName(String.join(" ", words.subList(0, end - 1)), words.get(end - 1));
    }
    int start = end - 1;
    while (start > 0 && PARTICLES.contains(Text.lower(words.get(start - 1)))) start--;
    return new PersonName(
        String.join(" ", words.subList(start, end)), String.join(" ", words.subList(0, start)));
  }
}
