package org.waypost.net;

import java.io.IOException;
import org.waypost.text.Phrase;

/** Why a fetch failed, in words that quote neither address nor reply, which may hold secrets. */
public final class FetchException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Phrase reason;

  public FetchException(FetchFailure failure, Object... details) {
    this.reason = failure.reason(details);
  }

  public Phrase reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }
}
