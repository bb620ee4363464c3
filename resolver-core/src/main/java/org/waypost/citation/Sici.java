package org.waypost.citation;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** Z39.56: {@code ISSN(chronology)volume:issue<page:title code>…}, alone or inside a DOI. */
public final class Sici {
  // The check character is not looked at, because published SICIs often get it wrong.
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)(?:10\\.[0-9]+/)?(?:\\(sici\\))?([0-9]{4}-?[0-9]{3}[0-9x])\\((?:([0-9]{4})([0-9]{2})?([0-9]{2})?(/[0-9]+)?)?\\)"
              + "([^:<\\[]*)(?::([^:<\\[]*))?[^<\\[]*+(?:[<\\[]([^:>\\]]*)|$)");

  private Sici() {}

  /** What the SICI says, or null if the text is none. */
  public static @Nullable Citation parse(String text) {
    if (text.indexOf('(') < 0 || text.length() > 200) return null;
    Matcher sici = SHAPE.matcher(text);
    // Other DOIs begin with an ISSN and a year too, but go on with a serial number.
    if (!sici.lookingAt() || (sici.group(8) == null && text.startsWith("10."))) return null;
    Citation.Builder citation = Citation.builder().issn(requireNonNull(Issn.parse(sici.group(1))));
    if (sici.group(2) != null) {
      // Of a span, only the year is sure. A season is a month above 12, and so drops out.
      boolean span = sici.group(5) != null;
      citation.date(
          PartialDate.asFarAsValid(
              Integer.parseInt(sici.group(2)),
              span && sici.group(4) == null ? 0 : number(sici.group(3)),
              span ? 0 : number(sici.group(4))));
    }
    return citation
        .set(Tag.VOLUME, plain(sici.group(6)))
        .set(Tag.ISSUE, plain(sici.group(7)))
        .set(Tag.SPAGE, plain(sici.group(8)))
        .build();
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** A DOI has lost its capitals, some publishers pad with zeros, and a plus marks a supplement. */
  private static String plain(@Nullable String part) {
    return part == null
        ? ""
        : Text.stripEnd(part, "+* ").replaceFirst("^0+", "").toUpperCase(Locale.ROOT);
  }
}
