package org.waypost.registry.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.waypost.registry.importer.Claims;
import org.waypost.registry.importer.Draft;
import org.waypost.registry.importer.Field;
import org.waypost.registry.importer.Remark;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Metadata;
import org.waypost.store.Change;
import org.waypost.text.Text;

/**
 * What came of saving a sheet over a record that someone else may have changed meanwhile.
 *
 * @param current the record as it stands afterwards
 * @param merged whether someone had
 */
public record Saving(Item current, Reconciled reconciled, List<Remark> remarks, boolean merged) {
  /** Saves nothing if there is a conflict or an error. */
  public static Saving of(Change change, String id, Sheet base, Sheet ours) {
    Item current = requireNonNull(change.byIds(List.of(id)).get(Text.lower(id)));
    Sheet theirs = Sheet.of(current);
    Reconciled both = Reconciled.of(base, ours, theirs);
    Draft draft = both.sheet().draft();
    Metadata read = draft.metadata(null);
    Metadata metadata =
        read.with(both.sheet().files(), read.categories(), read.forthcoming(), read.exportable());
    draft.requireWhole(metadata);
    new Claims(change, draft).checkAll(current, metadata);
    if (both.conflicts().isEmpty() && !draft.hasErrors()) {
      current = change.replace(current, current.with(draft.get(Field.COLLECTION), metadata));
    }
    return new Saving(current, both, draft.remarks(), !theirs.differences(base).isEmpty());
  }

  public boolean isSaved() {
    return reconciled.conflicts().isEmpty() && remarks.stream().noneMatch(Remark::error);
  }
}
