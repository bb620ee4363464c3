package org.waypost.citation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** arXiv's identifiers: {@code 0804.2273v2} and the older {@code astro-ph/0601001}. */
public final class ArxivId {
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)(?:([0-9]{4}\\.[0-9]{4,5})|([a-z-]{2,10})(?:\\.[a-z-]{2,10})?(/[0-9]{7}))(v[0-9]{1,3})?(?:\\.pdf|/| ?\\[[a-z.-]+])?");
  private static final List<String> WRAPPERS =
      List.of("oai:arxiv.org:", "oai:arxiv:", "10.48550/arxiv.");

  private ArxivId() {}

  /** The identifier as arXiv's own addresses have it, or null if the text is none. */
  public static @Nullable String parse(String text) {
    Matcher id = SHAPE.matcher(text);
    if (!id.matches()) return null;
    return Text.lower(
        (id.group(1) != null ? id.group(1) : id.group(2) + id.group(3))
            + requireNonNullElse(id.group(4), ""));
  }

  /** The identifier inside an OAI identifier or a DOI, if there is one. */
  public static @Nullable String within(@Nullable String other) {
    if (other == null) return null;
    for (String wrapper : WRAPPERS) {
      if (Text.startsWithIgnoreCase(other, wrapper)) {
        return parse(other.substring(wrapper.length()).replace(':', '/'));
      }
    }
    return null;
  }

  public static String withoutVersion(String id) {
    return id.replaceFirst("v[0-9]+$", "");
  }
}
