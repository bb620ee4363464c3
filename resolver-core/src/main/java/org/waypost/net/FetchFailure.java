package org.waypost.net;

import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** The reasons for which an outside HTTP call can fail. */
public enum FetchFailure {
  LATE,
  BUSY,
  RESTING,
  STATUS,
  GARBLED,
  TOO_LARGE,
  UNREACHABLE,
  INSECURE,
  BROKEN_OFF,
  NOT_STORED,
  NOT_LISTED,
  LED_ELSEWHERE,
  LOOP,
  BAD_ADDRESS,
  NO_DESCRIPTION;

  /** The cause in a reader's words. */
  public Phrase reason(Object... details) {
    return Phrase.of("fetch." + Text.key(this), details);
  }
}
