package org.waypost.registry.edit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * One value in a {@link RecordForm}, such as a creator with an ORCID. Parts that do not apply to
 * its field are empty.
 */
public record FormValue(
    String text,
    String language,
    List<String> affiliations,
    String orcid,
    String kind,
    String format) {
  public static final FormValue BLANK = of("");

  public static FormValue of(String text) {
    return new FormValue(text, "", List.of(), "", "", "");
  }

  public FormValue with(String newText) {
    return new FormValue(newText, language, affiliations, orcid, kind, format);
  }

  @Override
  public String toString() {
    String more =
        Stream.concat(affiliations.stream(), Stream.of(orcid, language, kind, format))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    return more.isEmpty() ? text : text + " (" + more + ")";
  }
}
