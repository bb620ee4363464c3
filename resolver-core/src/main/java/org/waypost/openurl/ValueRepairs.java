package org.waypost.openurl;

import java.util.List;
import java.util.Set;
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
    String value = Text.clean(htmlEscapes(key, doubleEncoding(key, decoded, findings), findings));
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

  private static boolean isPlaceholder(String key, String value) {
    if (!Text.hasLetterOrDigit(value)) return true;
    // Null is also a surname.
    if (value.length() > 9 || (value.equals("Null") && key.endsWith("aulast"))) return false;
    return PLACEHOLDERS.contains(Text.lower(value));
  }
}
