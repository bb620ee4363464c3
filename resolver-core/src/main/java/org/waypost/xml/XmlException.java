package org.waypost.xml;

import java.io.IOException;
import org.waypost.text.Phrase;

/** XML that is not well formed, or is past a limit. */
public final class XmlException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Phrase reason;

  private final int line;

  XmlException(int line, String key, Object... details) {
    this.line = line;
    this.reason = Phrase.of(key, details);
  }

  public int line() {
    return line;
  }

  public Phrase reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }
}
