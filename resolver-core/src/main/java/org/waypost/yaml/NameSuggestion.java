package org.waypost.yaml;

import java.util.Collection;
import java.util.Comparator;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.waypost.text.Text;

/** Builds the error message for an unknown name, and suggests the nearest known one. */
public final class NameSuggestion {
  private NameSuggestion() {}

  /** For example: unknown key 'proxi'; did you mean 'proxy'? */
  public static String unknown(String kind, String name, Collection<String> known) {
    String shown = Text.excerpt(name);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return "unknown "
        + kind
        + " '"
        + shown
        + "'"
        + known.stream()
            .sorted()
            .min(
                Comparator.comparing(
                        (String candidate) ->
                            shown.length() < 4 || !candidate.startsWith(Text.lower(shown)))
                    .thenComparingInt(candidate -> distance.apply(Text.lower(shown), candidate)))
            .map(nearest -> "; did you mean '" + nearest + "'?")
            .orElse("; none is defined");
  }
}
