package org.waypost.openurl;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waypost.citation.Doi;
import org.waypost.citation.FindingCode;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** The repairs that any value may need, whatever its key. */
final class ValueRepairs {
  /**
   * The most layers of encoding to undo. Each system that a link passes through may add one, but
   * more than this is not an accident.
   */
  private static final int MOST_LAYERS = 3;

  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "null",
          "(null)",
          "undefined",
          "n.pag",
          "n.pag.",
          "n. pag",
          "n/a",
          "n.a.",
          "n.d.",
          "[s.l.]",
          "[s.n.]");

  private static final Pattern JSON_ESCAPE = Pattern.compile("\\\\[u](\\p{XDigit}{4})");

  private ValueRepairs() {}

  static List<KeyValue> repairAll(List<KeyValue> pairs, FindingCollector findings) {
    return pairs.stream()
        .map(pair -> new KeyValue(pair.key(), repair(pair.key(), pair.value(), findings)))
        .filter(pair -> !pair.value().isEmpty())
        .toList();
  }

  /** The value as it was meant, or the empty string if it says nothing. */
  static String repair(String key, String decoded, FindingCollector findings) {
    if (OpenUrlKeys.isPrivate(key)) return Text.clean(decoded);
    String value =
        Text.clean(
            jsonEscapes(
                key, htmlEscapes(key, doubleEncoding(key, decoded, findings), findings), findings));
    if (value.isEmpty() || !isPlaceholder(key, value)) return value;
    if (OpenUrlKeys.isKnown(key)) {
      findings.note(OpenUrlKeys.bare(key), FindingCode.PLACEHOLDER, value);
    }
    return "";
  }

  private static String doubleEncoding(String key, String decoded, FindingCollector findings) {
    String value = decoded;
    for (int layer = 0; layer < MOST_LAYERS && value.indexOf('%') >= 0; layer++) {
      // An address has escapes of its own, unless it only wraps a DOI.
      if (WebAddress.isValid(value) && !Doi.isResolverAddress(value)) break;
      FindingCollector doubts = new FindingCollector();
      String again = new ValueDecoder(null, doubts).decode(key, value.replace("+", "%2B"));
      // "100% pure" and "10%Fe" do not decode cleanly, and so were not encoded.
      if (!doubts.toList().isEmpty()
          || again.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c))) {
        break;
      }
      findings.note(OpenUrlKeys.bare(key), FindingCode.DOUBLE_ENCODING);
      value = again;
    }
    return value;
  }

  private static String htmlEscapes(String key, String decoded, FindingCollector findings) {
    String value = decoded;
    for (int layer = 0; layer < MOST_LAYERS && value.indexOf('&') >= 0; layer++) {
      String unescaped = Text.unescapeHtml(value);
      if (unescaped.equals(value)) break;
      findings.note(OpenUrlKeys.bare(key), FindingCode.HTML_ESCAPES);
      value = unescaped;
    }
    return value;
  }

  /** A source that builds its links from JSON may leave that format's escapes in them. */
  private static String jsonEscapes(String key, String value, FindingCollector findings) {
    if (value.indexOf('\\') < 0) return value;
    String unescaped =
        JSON_ESCAPE
            .matcher(value)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
    if (!unescaped.equals(value)) findings.note(OpenUrlKeys.bare(key), FindingCode.DOUBLE_ENCODING);
    return unescaped;
  }

  private static boolean isPlaceholder(String key, String value) {
    if (!Text.hasLetterOrDigit(value)) return true;
    // Null is also a surname.
    if (value.length() > 9 || (value.equals("Null") && key.endsWith("aulast"))) return false;
    return PLACEHOLDERS.contains(Text.lower(value));
  }
}
