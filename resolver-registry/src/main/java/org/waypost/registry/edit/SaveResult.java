package org.waypost.registry.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.importer.IdentifierClashCheck;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.importer.ImportRemark;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordTransaction;
import org.waypost.text.Text;

/**
 * The result of saving an edited record, which someone else may have changed meanwhile.
 *
 * @param current the record as it stands afterwards
 * @param merged whether someone else had changed it
 */
public record SaveResult(
    RegistryRecord current, MergedEdits edits, List<ImportRemark> remarks, boolean merged) {
  /** Saves nothing if there is a conflict or an error. */
  public static SaveResult of(
      RecordTransaction change, String id, RecordForm base, RecordForm ours) {
    RegistryRecord current = requireNonNull(change.byIds(List.of(id)).get(Text.lower(id)));
    RecordForm theirs = RecordForm.of(current);
    MergedEdits edits = MergedEdits.of(base, ours, theirs);
    DraftRecord draft = edits.form().draft();
    Metadata read = draft.metadata(null);
    Metadata metadata =
        read.with(edits.form().files(), read.categories(), read.forthcoming(), read.exportable());
    draft.requireWhole(metadata);
    new IdentifierClashCheck(change, draft).checkAll(current, metadata);
    if (edits.conflicts().isEmpty() && !draft.hasErrors()) {
      current = change.replace(current, current.with(draft.get(ImportField.COLLECTION), metadata));
    }
    return new SaveResult(current, edits, draft.remarks(), !theirs.differences(base).isEmpty());
  }

  public boolean isSaved() {
    return edits.conflicts().isEmpty() && remarks.stream().noneMatch(ImportRemark::error);
  }
}
