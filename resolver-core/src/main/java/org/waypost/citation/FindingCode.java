package org.waypost.citation;

import org.waypost.text.Text;

/**
 * What a {@link Finding} can be about. The names are promised to users of the JSON, and are stored.
 */
public enum FindingCode {
  AUTHOR_FROM_AU,
  BAD_CHECK_DIGIT,
  BAD_DATE,
  BAD_IDENTIFIER,
  BARE_PERCENT,
  CATALOGUE_PUNCTUATION,
  COLONLESS_SID,
  DOUBLE_ENCODING,
  EMPTY_IDENTIFIER,
  EMPTY_VALUE,
  ESCAPED_SEPARATOR,
  GENRE_CORRECTED,
  GENRE_INFERRED,
  HTML_ESCAPES,
  IDENTIFIER_AS_KEY,
  IDENTIFIER_PREFIX,
  IDENTIFIER_UNPACKED,
  INVENTED_GENRE,
  IRREGULAR_DATE,
  IRREGULAR_DOI,
  IRREGULAR_NUMBER,
  IRREGULAR_PAGES,
  KEY_CASE,
  LABELLED_NUMBER,
  LEADING_SEPARATOR,
  LOOKUP_COMPLETED,
  LOOKUP_CONFLICT,
  LOOKUP_FAILED,
  LOOKUP_MISMATCH,
  NEW_YEAR_DATE,
  NON_NUMERIC,
  NOT_FETCHED,
  PID_WITHOUT_SID,
  PLACEHOLDER,
  PRIVATE_MARKUP,
  REGISTRY_FAILED,
  REPEATED_KEY,
  SHORTENED_END_PAGE,
  SOURCE_RULE,
  STRAY_PIECE,
  STRAY_SEPARATOR,
  TAG_NOT_IN_GENRE,
  UNESCAPED_AMPERSAND,
  UNHYPHENATED_ISSN,
  UNKNOWN_CHARSET,
  UNREGISTERED_FORMAT,
  VERSIONS_MIXED,
  WHOLE_NAME,
  WRONG_CHARSET;

  private final String key = Text.key(this);
  private final String messageKey = "finding." + key;

  /** The code as users see it, such as {@code bad-check-digit}. */
  public String key() {
    return key;
  }

  String messageKey() {
    return messageKey;
  }

  /** Whether it comes from a look-up or the registry, and not from reading the request. */
  public boolean isFromLookup() {
    return this == LOOKUP_COMPLETED || this == LOOKUP_CONFLICT || isOurTrouble();
  }

  /** Whether it tells of the resolver's own trouble, for which the source is not to blame. */
  public boolean isOurTrouble() {
    return this == LOOKUP_FAILED || this == LOOKUP_MISMATCH || this == REGISTRY_FAILED;
  }
}
