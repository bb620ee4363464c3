package org.waypost.web.http;

import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** Why a request is refused, with its HTTP status. The names are promised to users of the JSON. */
public enum ErrorCode {
  BAD_RESOLVER(400),
  FOREIGN_REDIRECT(400),
  MALFORMED(400),
  TOO_DEEP(400),
  UNKNOWN_FORMAT(400),
  UPLOAD_BROKEN(400),
  FORGED(403),
  NOT_FROM_HERE(403),
  NOT_YOURS(403),
  NO_FILE(404),
  NO_HOLDINGS(404),
  NO_LINK(404),
  NO_RECORD(404),
  NOT_FOUND(404),
  WRONG_METHOD(405),
  NOT_AN_ARTICLE(406),
  BODY_TOO_LONG(413),
  UPLOAD_TOO_LARGE(413),
  QUERY_TOO_LONG(414),
  NOT_A_FORM(415),
  TOO_MANY_REPORTS(429),
  FILE_LOST(500),
  INTERNAL(500),
  BUSY(503),
  UNAVAILABLE(503);

  private final int status;

  ErrorCode(int status) {
    this.status = status;
  }

  /** The code for a status that Jetty has chosen. */
  public static ErrorCode of(int status) {
    return switch (status) {
      case 404 -> NOT_FOUND;
      case 405 -> WRONG_METHOD;
      case 413 -> BODY_TOO_LONG;
      case 414, 431 -> QUERY_TOO_LONG;
      case 503 -> BUSY;
      default -> status < 500 ? MALFORMED : INTERNAL;
    };
  }

  public int status() {
    return status;
  }

  /** The code as it stands in JSON errors and SOAP faults. */
  public String key() {
    return Text.key(this);
  }

  public Phrase reason() {
    return Phrase.of("error." + key());
  }
}
