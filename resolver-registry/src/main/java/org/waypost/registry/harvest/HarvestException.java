package org.waypost.registry.harvest;

/** Why a source could not be harvested. */
final class HarvestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final HarvestFailure failure;

  HarvestException(String message) {
    this(HarvestFailure.OTHER, message);
  }

  HarvestException(HarvestFailure failure, String message) {
    super(message);
    this.failure = failure;
  }

  HarvestFailure failure() {
    return failure;
  }
}
