package org.waypost.registry.harvest;

/** Why a source could not be harvested. */
final class HarvestException extends RuntimeException {
  /** Asking again may help. */
  static final String GARBLED = "garbled";

  /** The answer is something else than OAI-PMH. */
  static final String FOREIGN = "foreign";

  /** The status is a client's error, and the body does not tell which. */
  static final String REFUSED = "refused";

  private static final long serialVersionUID = 1;

  private final String code;

  /** The {@code code} is OAI-PMH's, or one of the above, or else empty. */
  HarvestException(String code, String message) {
    super(message);
    this.code = code;
  }

  String code() {
    return code;
  }
}
