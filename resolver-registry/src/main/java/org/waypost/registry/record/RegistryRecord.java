package org.waypost.registry.record;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The current version of one record in the registry.
 *
 * @param number its key within the database
 * @param serial its position in the sequence of all changes; each change gives it a higher one
 * @param registrant empty if it was harvested
 * @param origin its OAI identifier at the repository that it was harvested from, or empty
 * @param withdrawn the reason, which may be empty; null while it is not withdrawn
 * @param changed when the last change became visible
 */
public record RegistryRecord(
    long number,
    long serial,
    String id,
    String registrant,
    String collection,
    String origin,
    Metadata metadata,
    @Nullable String withdrawn,
    Instant created,
    Instant changed) {
  public boolean isWithdrawn() {
    return withdrawn != null;
  }

  public boolean isHarvested() {
    return !origin.isEmpty();
  }

  public RegistryRecord with(String newCollection, Metadata newMetadata) {
    return new RegistryRecord(
        number,
        serial,
        id,
        registrant,
        newCollection,
        origin,
        newMetadata,
        withdrawn,
        created,
        changed);
  }

  public RegistryRecord withdrawnFor(@Nullable String reason) {
    return new RegistryRecord(
        number, serial, id, registrant, collection, origin, metadata, reason, created, changed);
  }
}
