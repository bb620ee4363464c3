package org.waypost.web.http;

import org.waypost.text.Phrase;

/** A request that gets an error status. Its code names the message, and stands in JSON errors. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String code;

  public Refusal(int status, String code) {
    super(code, null, false, false);
    this.status = status;
    this.code = code;
  }

  /** The refusal for a status that says it all. */
  public static Refusal of(int status) {
    return new Refusal(
        status,
        switch (status) {
          case 404 -> "not-found";
          case 405 -> "wrong-method";
          case 413 -> "body-too-long";
          case 414, 431 -> "query-too-long";
          case 503 -> "busy";
          default -> status < 500 ? "malformed" : "internal";
        });
  }

  public int status() {
    return status;
  }

  public String code() {
    return code;
  }

  public Phrase reason() {
    return Phrase.of("error." + code);
  }
}
