package org.waypost.registry.oai;

/** One of the protocol's errors, which is sent as XML with status 200. */
final class OaiError extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;

  OaiError(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  static OaiError badArgument(String message) {
    return new OaiError("badArgument", message);
  }

  String code() {
    return code;
  }
}
