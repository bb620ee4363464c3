package org.waypost.openurl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.text.Text;

/** Splits a raw query into keys and still-encoded values, and repairs its separators. */
final class QuerySplitter {
  /** Stands in the result where the query had {@code &&}. */
  static final KeyValue DOUBLE_AMPERSAND = new KeyValue("&&", "");

  private static final Pattern ENTITY = Pattern.compile("(?:#|%23)?\\w{2,8}(?:;|%3[Bb])");

  private final String query;
  private final FindingCollector findings;
  private final List<KeyValue> pairs = new ArrayList<>();

  // The pair being read. Text after an unescaped ampersand may still be added to its value.
  private @Nullable String key;
  private int valueStart;
  private int valueEnd;
  private boolean rejoined;

  private QuerySplitter(String query, FindingCollector findings) {
    this.query = query;
    this.findings = findings;
  }

  static List<KeyValue> split(String query, FindingCollector findings) {
    return new QuerySplitter(query, findings).split();
  }

  private List<KeyValue> split() {
    int start = 0;
    while (start < query.length() && "?& ".indexOf(query.charAt(start)) >= 0) start++;
    if (start > 0) findings.note(FindingCode.LEADING_SEPARATOR);
    while (start < query.length()) {
      int end = query.indexOf('&', start);
      if (end < 0) end = query.length();
      piece(start, end);
      start = end + 1;
    }
    finishPair();
    return pairs;
  }

  private void piece(int start, int end) {
    int keyStart = afterEscapedAmpersands(start);
    if (start == end) {
      finishPair();
      pairs.add(DOUBLE_AMPERSAND);
      return;
    }
    int keyEnd = keyStart;
    while (keyEnd < end && query.charAt(keyEnd) != '=') keyEnd++;
    String name = keyName(query.substring(keyStart, keyEnd));
    String lower = Text.lower(name);
    boolean isKey = keyEnd < end ? isKeyShaped(name) : name.isEmpty() || OpenUrlKeys.isKnown(lower);
    if (!isKey) {
      stray(start, end);
      return;
    }
    finishPair();
    if (keyStart > start) findings.note(FindingCode.ESCAPED_SEPARATOR);
    if (!lower.equals(name) && OpenUrlKeys.isKnown(lower)) {
      findings.note(name, FindingCode.KEY_CASE);
    }
    key = lower;
    valueStart = Math.min(keyEnd + 1, end);
    valueEnd = end;
  }

  private int afterEscapedAmpersands(int start) {
    int at = start;
    while (true) {
      if (query.startsWith("amp;", at)) {
        at += 4;
      } else if (query.startsWith("amp%3B", at) || query.startsWith("amp%3b", at)) {
        at += 6;
      } else if (query.startsWith("?", at)) {
        at++;
      } else {
        return at;
      }
    }
  }

  private static String keyName(String raw) {
    if (isKeyShaped(raw)) return raw;
    String name = new ValueDecoder(null, new FindingCollector()).decode("", raw);
    // A line wrapped in an e-mail leaves white space around a key.
    return OpenUrlKeys.isKnown(Text.lower(name.strip())) ? name.strip() : name;
  }

  private static boolean isKeyShaped(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || Text.isDigit(c);
      if (!plain && "._-[]@:".indexOf(c) < 0) return false;
    }
    return true;
  }

  /** A piece without a key is the rest of a value whose ampersand was not escaped. */
  private void stray(int start, int end) {
    String piece = query.substring(start, end);
    if (key != null && valueEnd > valueStart && continues(key, piece)) {
      findings.note(OpenUrlKeys.bare(key), FindingCode.UNESCAPED_AMPERSAND);
      valueEnd = end;
      rejoined = true;
    } else {
      finishPair();
      findings.add(Finding.of(FindingCode.STRAY_PIECE, Text.excerpt(keyName(piece))));
    }
  }

  private boolean continues(String previousKey, String piece) {
    if (OpenUrlKeys.isPrivate(previousKey)) return true;
    if (OpenUrlKeys.isProse(previousKey)) {
      // A lone lower-case word is more likely some system's flag, such as &nocache.
      boolean flag = isKeyShaped(piece) && Character.isLowerCase(piece.charAt(0));
      return !flag || ENTITY.matcher(piece).lookingAt();
    }
    String value = query.substring(valueStart, Math.min(valueEnd, valueStart + 40));
    return previousKey.endsWith("bibcode") || Text.lower(value).contains("bibcode");
  }

  private void finishPair() {
    if (key != null && !key.isEmpty()) {
      String value = query.substring(valueStart, valueEnd);
      // Software that took the stray piece for a key has given it an equals sign.
      pairs.add(new KeyValue(key, rejoined ? Text.stripEnd(value.replace("=&", "&"), "=") : value));
    }
    key = null;
    rejoined = false;
  }
}
