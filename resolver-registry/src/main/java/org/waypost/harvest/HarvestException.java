package org.waypost.harvest;

/** Why a source could not be harvested. */
final class HarvestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;

  /** The {@code code} is OAI-PMH's, or {@code garbled} if asking again may help, or else empty. */
  HarvestException(String code, String message) {
    super(message);
    this.code = code;
  }

  String code() {
    return code;
  }
}
