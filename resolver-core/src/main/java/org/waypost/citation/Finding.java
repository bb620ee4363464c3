package org.waypost.citation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** Something that was noticed or repaired on the way to an answer. */
public record Finding(FindingCode kind, @Nullable String tag, Phrase message) {
  /** A finding about one tag, which the message may quote as its first argument. */
  public static Finding about(String tag, FindingCode kind, String... details) {
    List<Object> arguments = new ArrayList<>(details.length + 1);
    arguments.add(Text.excerpt(tag));
    for (String detail : details) arguments.add(Text.excerpt(detail));
    return new Finding(
        kind,
        Text.excerpt(tag),
        new Phrase(kind.messageKey(), Collections.unmodifiableList(arguments)));
  }

  /** A finding about the request as a whole. */
  public static Finding of(FindingCode kind, Object... details) {
    return new Finding(kind, null, Phrase.of(kind.messageKey(), details));
  }

  /** The same finding, attached to a tag that its message does not quote. */
  public Finding on(String other) {
    return new Finding(kind, other, message);
  }

  /** The code stays the same from release to release, while the message may change. */
  public String code() {
    return kind.key();
  }

  /** Whether the findings say that the genre was not sent but worked out. */
  public static boolean genreWasInferred(List<Finding> findings) {
    return findings.stream().anyMatch(finding -> finding.kind() == FindingCode.GENRE_INFERRED);
  }
}
