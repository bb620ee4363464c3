package org.waypost.openurl;

import org.waypost.citation.Citation;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** A request that cannot be resolved, with the cause in a reader's words. */
public final class OpenUrlException extends Exception {
  private static final long serialVersionUID = 1;

  /** Why a request is refused. The names are promised to users of the JSON. */
  enum Code {
    NAMES_NOTHING,
    TOO_MANY_OBJECTS,
    BY_REFERENCE,
    BAD_XML,
    TAG_NOT_IN_GENRE,
    PID_WITHOUT_SID
  }

  private final Code code;
  private final transient Phrase reason;
  private final transient Citation understood;

  OpenUrlException(Code code, Object... details) {
    this(Citation.builder().build(), code, details);
  }

  OpenUrlException(Citation understood, Code code, Object... details) {
    this.code = code;
    this.reason = Phrase.of("error." + Text.key(code), details);
    this.understood = understood;
  }

  public String code() {
    return Text.key(code);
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
