package org.waypost.web.http;

/** Thrown by a route to answer with an error, in the format of that route. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final ErrorCode code;

  public Refusal(ErrorCode code) {
    super(code.key(), null, false, false);
    this.code = code;
  }

  public ErrorCode code() {
    return code;
  }
}
