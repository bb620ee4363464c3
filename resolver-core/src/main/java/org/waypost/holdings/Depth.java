package org.waypost.holdings;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;

/** How much of each issue a holding has. */
public enum Depth {
  FULLTEXT,
  SELECTED_ARTICLES,
  ABSTRACTS,
  PRINT,
  /** The cell is filled but says none of these, so full text cannot be promised. */
  UNKNOWN;

  /** Of several depths in one cell, the fullest counts. */
  static @Nullable Depth named(String cell) {
    if (cell.isEmpty() || cell.equals("fulltext")) return FULLTEXT;
    return Arrays.stream(Text.lower(Normalizer.normalize(cell, Normalizer.Form.NFKC)).split("[;,]"))
        .flatMap(part -> Stream.ofNullable(single(part)))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  private static @Nullable Depth single(String text) {
    if (mentions(text, "select", "partial", "ausgew")) return SELECTED_ARTICLES;
    if (mentions(text, "full", "volltext", "ebook", "e-book", "intégral", "video", "audio", "全文")) {
      return FULLTEXT;
    }
    if (mentions(text, "abstract", "index", "citation", "résumé", "摘要")) return ABSTRACTS;
    return mentions(text, "print", "microf", "紙本") ? PRINT : null;
  }

  private static boolean mentions(String text, String... words) {
    for (String word : words) {
      if (text.contains(word)) return true;
    }
    return false;
  }
}
