package org.waypost.registry.importer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Keys;
import org.waypost.registry.record.Metadata;
import org.waypost.store.Change;

/** Keeps a change to one record from taking a name by which another is found. */
public record Claims(Change change, Draft draft) {
  /** A new record may share a DOI, since the oldest holder is the one that it leads to. */
  void checkDoi(Item old, Metadata next) {
    if (!next.doi().isEmpty() && !next.doi().equalsIgnoreCase(old.metadata().doi())) {
      refuse(
          Field.DOI,
          Keys.doi(next.doi()),
          other -> !other.isHarvested() && !other.registrant().equals(old.registrant()));
    }
  }

  /** For an edit by hand. In a batch, a shared name means that the records are one. */
  public void checkAll(Item old, Metadata next) {
    checkDoi(old, next);
    Set<String> had = Keys.of(old);
    Map.of(
            Field.DOI,
            old.registrant() + " " + Keys.doi(next.doi()),
            Field.IDENTIFIER,
            Keys.local(old.registrant(), next.first(Element.IDENTIFIER)))
        .forEach(
            (field, key) -> {
              if (!had.contains(key)) {
                refuse(field, key, other -> true);
              }
            });
  }

  private void refuse(Field field, String key, Predicate<Item> counts) {
    change.byKeys(Set.of(key)).getOrDefault(key, List.of()).stream()
        .filter(other -> !other.isWithdrawn())
        .filter(counts)
        .findFirst()
        .ifPresent(other -> draft.error(field, "it belongs to another record, " + other.id()));
  }
}
