package org.waypost.registry.edit;

import java.util.List;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.OaiSets;
import org.waypost.store.RecordTransaction;

/**
 * Renames or removes a collection or category, with those within it, in one registrant's records.
 */
public record CollectionRename(String from, String to) {
  /** Returns how many records changed. An empty {@code to} removes the collection or category. */
  public long apply(RecordTransaction change, String registrant) {
    long[] changed = {0};
    change.forEachIn(
        OaiSets.spec(from),
        registrant,
        item -> {
          Metadata metadata = item.metadata();
          List<String> categories =
              metadata.categories().stream()
                  .map(this::renamed)
                  .filter(name -> !name.isEmpty())
                  .distinct()
                  .toList();
          if (!change
              .replace(
                  item, item.with(renamed(item.collection()), metadata.withCategories(categories)))
              .equals(item)) {
            changed[0]++;
          }
        });
    return changed[0];
  }

  private String renamed(String name) {
    List<OaiSets.Named> path = OaiSets.path(name);
    for (OaiSets.Named set : path) {
      if (set.spec().equals(OaiSets.spec(from))) {
        return to.isEmpty()
            ? ""
            : to + path.get(path.size() - 1).name().substring(set.name().length());
      }
    }
    return name;
  }
}
