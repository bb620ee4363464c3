package org.waypost.registry.record;

/**
 * Whose a journal is: a registrant's, or that of a repository which the library harvests.
 *
 * @param name the registrant's code, or the id of the harvest source
 */
public record Owner(String name, boolean harvested) {
  /** No registrant's code has a tilde, so a source cannot be taken for a registrant. */
  private static final String SOURCE_PREFIX = "~";

  public static Owner registrant(String code) {
    return new Owner(code, false);
  }

  public static Owner of(RegistryRecord item) {
    return item.isHarvested() ? new Owner(item.collection(), true) : registrant(item.registrant());
  }

  /** Reads what {@link #stored} wrote. */
  public static Owner parse(String stored) {
    return stored.startsWith(SOURCE_PREFIX)
        ? new Owner(stored.substring(SOURCE_PREFIX.length()), true)
        : registrant(stored);
  }

  /** The text in the database. Journals' public addresses are hashed from it too. */
  public String stored() {
    return harvested ? SOURCE_PREFIX + name : name;
  }
}
