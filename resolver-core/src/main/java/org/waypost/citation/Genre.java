package org.waypost.citation;

import org.waypost.text.Text;

/** The kind of thing that is cited. */
public enum Genre {
  ARTICLE,
  PREPRINT,
  PROCEEDING,
  BOOKITEM,
  BOOK,
  JOURNAL,
  CONFERENCE,
  DISSERTATION,
  PATENT,
  REPORT,
  DOCUMENT,
  UNKNOWN;

  private final String key = Text.key(this);

  /** The name in an OpenURL and in JSON. */
  public String key() {
    return key;
  }

  /** Whether this is a part of a journal or book rather than a whole. */
  public boolean isPart() {
    return this == ARTICLE || this == PREPRINT || this == PROCEEDING || this == BOOKITEM;
  }
}
