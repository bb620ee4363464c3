package org.waypost.target;

import org.waypost.text.Text;

/** What a link is for, in the order of the menu. */
public enum ServiceType {
  FULLTEXT,
  OPEN_ACCESS,
  PRINT,
  ILL,
  CATALOGUE,
  ABSTRACT,
  PUBLISHER,
  CITING,
  JOURNAL_INFO,
  BOOKSTORE,
  SEARCH;

  private final String key = Text.key(this);

  /** The name in YAML and JSON. */
  public String key() {
    return key;
  }

  public boolean claimsFulltext() {
    return this == FULLTEXT || this == OPEN_ACCESS;
  }
}
