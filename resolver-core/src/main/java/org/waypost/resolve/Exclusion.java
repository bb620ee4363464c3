package org.waypost.resolve;

import org.jspecify.annotations.Nullable;
import org.waypost.target.ServiceType;
import org.waypost.text.Phrase;

/**
 * A holding or service that was left out, and why.
 *
 * @param packageId null for a service that needs no holdings
 * @param message the reason in a reader's words
 * @param spare whether it would have been offered, but for another link
 */
public record Exclusion(
    @Nullable String packageId,
    String name,
    ServiceType type,
    Reason reason,
    Phrase message,
    boolean spare) {
  public enum Reason {
    BEFORE_COVERAGE,
    AFTER_COVERAGE,
    EMBARGO,
    AUDIENCE,
    RULE,
    NO_LINK,
    DUPLICATE
  }

  static Exclusion of(Service service, Reason reason, Phrase message, boolean spare) {
    return new Exclusion(
        service.packageId(), service.name(), service.type(), reason, message, spare);
  }

  /**
   * Whether this is a copy on the shelves, which is worth telling a reader of though it has no
   * link.
   */
  public boolean isOnShelf() {
    return type == ServiceType.PRINT && reason == Reason.NO_LINK;
  }
}
