package org.waypost.citation;

import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** How far a copy has come on its way to publication, the furthest first. */
public enum Version {
  PUBLISHED,
  ACCEPTED,
  PREPRINT;

  /** The label that readers see. */
  public Phrase label() {
    return Phrase.of("version." + Text.key(this));
  }
}
