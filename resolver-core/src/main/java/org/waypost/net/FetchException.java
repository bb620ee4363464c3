package org.waypost.net;

import java.io.IOException;
import org.waypost.text.Phrase;

/** Why a fetch failed, in words that quote neither address nor reply, which may hold secrets. */
public final class FetchException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Phrase reason;

  /** The cause names a message under {@code fetch.}. */
  public FetchException(String cause, Object... details) {
    this.reason = Phrase.of("fetch." + cause, details);
  }

  public Phrase reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }
}
