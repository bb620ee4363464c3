package org.waypost.citation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A book's part: {@code ISBN(year)(chapter;title code;pages)…}, or {@code <page:code>} as in a
 * SICI.
 */
public final class Bici {
  private static final Pattern SHAPE =
      Pattern.compile(
          "([0-9Xx-]{10,17})\\(([0-9]{4})?[^)]{0,20}\\)(?:\\([^;)]*;[^;)]*;([0-9]+)(?:-([0-9]+))?|[^<(]*<([0-9]+))?");

  private Bici() {}

  /** What the BICI says, or null if the text is none. */
  public static @Nullable Citation parse(String text) {
    Matcher bici = SHAPE.matcher(text);
    Isbn isbn = bici.lookingAt() ? Isbn.parse(bici.group(1)) : null;
    if (isbn == null) return null;
    return Citation.builder()
        .isbn(isbn)
        .date(bici.group(2) == null ? null : PartialDate.parse(bici.group(2)))
        .set(Tag.SPAGE, bici.group(3))
        .fill(Tag.SPAGE, bici.group(5))
        .set(Tag.EPAGE, bici.group(4))
        .build();
  }
}
