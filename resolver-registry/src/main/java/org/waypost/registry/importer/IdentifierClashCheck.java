package org.waypost.registry.importer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordTransaction;

/** Refuses a change that would give a record the DOI or local identifier of another. */
public record IdentifierClashCheck(RecordTransaction change, DraftRecord draft) {
  /**
   * Checks a changed DOI. New records are not checked, since a shared DOI resolves to the oldest
   * record that has it.
   */
  void checkDoi(RegistryRecord old, Metadata next) {
    if (!next.doi().isEmpty() && !next.doi().equalsIgnoreCase(old.metadata().doi())) {
      refuse(
          ImportField.DOI,
          RecordKeys.doi(next.doi()),
          other -> !other.isHarvested() && !other.registrant().equals(old.registrant()));
    }
  }

  /**
   * Checks an edit from the staff pages. An import needs less, since there a shared identifier
   * means an update.
   */
  public void checkAll(RegistryRecord old, Metadata next) {
    checkDoi(old, next);
    Set<String> had = RecordKeys.of(old);
    Map.of(
            ImportField.DOI,
            old.registrant() + " " + RecordKeys.doi(next.doi()),
            ImportField.IDENTIFIER,
            RecordKeys.local(old.registrant(), next.first(DublinCoreElement.IDENTIFIER)))
        .forEach(
            (field, key) -> {
              if (!had.contains(key)) {
                refuse(field, key, other -> true);
              }
            });
  }

  private void refuse(ImportField field, String key, Predicate<RegistryRecord> counts) {
    change.byKeys(Set.of(key)).getOrDefault(key, List.of()).stream()
        .filter(other -> !other.isWithdrawn())
        .filter(counts)
        .findFirst()
        .ifPresent(other -> draft.error(field, "it belongs to another record, " + other.id()));
  }
}
