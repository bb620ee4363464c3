package org.waypost.openurl;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Tag;

/** Classifies the keys of an OpenURL. */
final class OpenUrlKeys {
  /** Keys of the referent that are read into something other than a tag of the same name. */
  private static final Set<String> REFERENT =
      Set.of(
          "genre",
          "id",
          "jtitle",
          "btitle",
          "au",
          "author",
          "date",
          "year",
          "month",
          "day",
          "issn",
          "lissn",
          "issnl",
          "pissn",
          "isbn",
          "eisbn",
          "pisbn",
          "isbn_10",
          "isbn_13",
          "publisher");

  private static final Set<String> DUBLIN_CORE = Set.of("creator", "identifier", "type");
  private static final Set<String> PROSE =
      Set.of(
          "title",
          "atitle",
          "jtitle",
          "btitle",
          "stitle",
          "series",
          "au",
          "aulast",
          "aufirst",
          "aucorp",
          "author",
          "creator",
          "pub",
          "publisher",
          "place",
          "inst",
          "assignee",
          "subject",
          "description",
          "genre",
          "sid",
          "rfr_id");
  private static final Set<String> PREFIXES =
      Set.of("rft", "rfe", "req", "svc", "res", "rfr", "ctx", "url");

  private OpenUrlKeys() {}

  static boolean isKnown(String key) {
    return key.equals("sid") || key.equals("pid") || isVersionOne(key) || referentName(key) != null;
  }

  /** Whether the key belongs to Z39.88-2004: an entity's, or an administrative one. */
  static boolean isVersionOne(String key) {
    return key.length() > 4
        && (key.charAt(3) == '.' || key.charAt(3) == '_')
        && PREFIXES.contains(key.substring(0, 3));
  }

  /** The field of the citation that the key fills, without {@code rft.}; null for other keys. */
  static @Nullable String referentName(String key) {
    if (key.equals("rft_id")) return "id";
    boolean prefixed = key.startsWith("rft.");
    String name = bare(key);
    Tag tag = Tag.named(name);
    // Without the prefix, "format" or "type" is some other system's parameter.
    if (tag != null) return prefixed || !tag.isSpecial() ? name : null;
    return REFERENT.contains(name) || (prefixed && DUBLIN_CORE.contains(name)) ? name : null;
  }

  static String bare(String key) {
    return key.startsWith("rft.") ? key.substring(4) : key;
  }

  /** Whether the value is in the source's own syntax, and so is passed on unread. */
  static boolean isPrivate(String key) {
    return key.equals("pid") || key.endsWith("_dat");
  }

  /** Whether the value is running text, which may well hold an ampersand. */
  static boolean isProse(String key) {
    return PROSE.contains(bare(key));
  }
}
