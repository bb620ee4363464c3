package org.waypost.registry.record;

import org.waypost.text.Text;

/** The fifteen elements of Simple Dublin Core. */
public enum DublinCoreElement {
  TITLE,
  CREATOR,
  SUBJECT,
  DESCRIPTION,
  PUBLISHER,
  CONTRIBUTOR,
  DATE,
  TYPE,
  FORMAT,
  IDENTIFIER,
  SOURCE,
  LANGUAGE,
  RELATION,
  COVERAGE,
  RIGHTS;

  private final String key = Text.key(this);

  public String key() {
    return key;
  }
}
