package org.waypost.citation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** Something noticed or repaired on the way to an answer. The code is stable; the words are not. */
public record Finding(String code, @Nullable String tag, Phrase message) {
  /** A finding about one tag, which the message may quote as its first argument. */
  public static Finding about(String tag, String code, String... details) {
    List<Object> arguments = new ArrayList<>(details.length + 1);
    arguments.add(Text.excerpt(tag));
    for (String detail : details) arguments.add(Text.excerpt(detail));
    return new Finding(
        code,
        Text.excerpt(tag),
        new Phrase("finding." + code, Collections.unmodifiableList(arguments)));
  }

  /** A finding about the request as a whole. */
  public static Finding of(String code, Object... details) {
    return new Finding(code, null, Phrase.of("finding." + code, details));
  }

  /** Whether the findings say that the genre was not sent but worked out. */
  public static boolean genreWasInferred(List<Finding> findings) {
    return findings.stream().anyMatch(finding -> finding.code().equals("genre-inferred"));
  }
}
