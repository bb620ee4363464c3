package org.waypost.staff.usage;

import org.waypost.citation.Citation;
import org.waypost.resolve.Exclusion;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.target.ServiceType;
import org.waypost.text.Text;

/** What a citation came to. */
public enum RequestOutcome {
  FULLTEXT,
  /** Full text, none of it certain. */
  UNCERTAIN,
  /** The title is held, but not online for what was asked. */
  UNCOVERED,
  UNHELD,
  /** It names no journal or book, or asked for other services alone. */
  UNCHECKED;

  private final String key = Text.key(this);

  public String key() {
    return key;
  }

  public static RequestOutcome of(Resolution resolution) {
    boolean uncertain = false;
    boolean held = false;
    for (Service service : resolution.services()) {
      if (service.type().claimsFulltext()) {
        if (service.certain()) {
          return FULLTEXT;
        }
        uncertain = true;
      }
      held |= service.type() == ServiceType.PRINT;
    }
    if (uncertain) {
      return UNCERTAIN;
    }
    Citation citation = resolution.citation();
    if (resolution.narrowed()
        || !(Completeness.NUMBER.isIn(citation) || Completeness.TITLE.isIn(citation))) {
      return UNCHECKED;
    }
    for (Exclusion exclusion : resolution.excluded()) {
      held |= exclusion.type() == ServiceType.FULLTEXT || exclusion.type() == ServiceType.PRINT;
    }
    return held ? UNCOVERED : UNHELD;
  }

  boolean hasFulltext() {
    return this == FULLTEXT || this == UNCERTAIN;
  }
}
