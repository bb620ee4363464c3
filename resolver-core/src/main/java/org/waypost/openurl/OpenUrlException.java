package org.waypost.openurl;

import org.waypost.citation.Citation;
import org.waypost.text.Phrase;

/** A request that cannot be resolved, with the cause in a reader's words. */
public final class OpenUrlException extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;
  private final transient Phrase reason;
  private final transient Citation understood;

  OpenUrlException(String code, Object... details) {
    this(Citation.builder().build(), code, details);
  }

  OpenUrlException(Citation understood, String code, Object... details) {
    this.code = code;
    this.reason = Phrase.of("error." + code, details);
    this.understood = understood;
  }

  public String code() {
    return code;
  }

  public Phrase reason() {
    return reason;
  }

  /** What could be read, for the reader to complete. */
  public Citation understood() {
    return understood;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }
}
