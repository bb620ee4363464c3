package org.waypost.registry.edit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.record.Attachment;

/**
 * A three-way merge of two people's edits to one record.
 *
 * @param conflicts the fields that both changed in incompatible ways; the form keeps our values
 */
public record MergedEdits(RecordForm form, List<ImportField> conflicts) {
  public static MergedEdits of(RecordForm base, RecordForm ours, RecordForm theirs) {
    Map<ImportField, List<FormValue>> fields = new EnumMap<>(ImportField.class);
    List<ImportField> conflicts = new ArrayList<>();
    for (ImportField field : RecordForm.FIELDS) {
      List<FormValue> both = both(field, base.get(field), ours.get(field), theirs.get(field));
      if (both == null) {
        conflicts.add(field);
      }
      fields.put(field, requireNonNullElse(both, ours.get(field)));
    }
    return new MergedEdits(
        new RecordForm(
            fields, withUniqueNames(mergedAsSets(base.files(), ours.files(), theirs.files()))),
        conflicts);
  }

  private static @Nullable List<FormValue> both(
      ImportField field, List<FormValue> base, List<FormValue> ours, List<FormValue> theirs) {
    if (ours.equals(base) || ours.equals(theirs)) {
      return theirs;
    }
    if (theirs.equals(base)) {
      return ours;
    }
    if (!RecordForm.repeats(field)) {
      return null;
    }
    if (field == ImportField.SUBJECT || field == ImportField.CATEGORY || extend(ours, base)) {
      return mergedAsSets(base, ours, theirs);
    }
    return extend(theirs, base) ? mergedAsSets(base, theirs, ours) : null;
  }

  private static boolean extend(List<FormValue> longer, List<FormValue> base) {
    return longer.size() > base.size() && longer.subList(0, base.size()).equals(base);
  }

  /** Returns their list, without the values that we removed and with those that we added. */
  private static <T> List<T> mergedAsSets(List<T> base, List<T> ours, List<T> theirs) {
    Set<T> was = new HashSet<>(base);
    Set<T> kept = new HashSet<>(ours);
    return Stream.concat(
            theirs.stream().filter(each -> kept.contains(each) || !was.contains(each)),
            ours.stream().filter(each -> !was.contains(each)))
        .distinct()
        .toList();
  }

  /** Renames a file if both people uploaded different files of the same name. */
  private static List<Attachment> withUniqueNames(List<Attachment> files) {
    Set<String> names = new HashSet<>();
    return files.stream()
        .map(
            file ->
                names.add(file.name())
                    ? file
                    : new Attachment(
                        file.sha256().substring(0, 8) + "-" + file.name(),
                        file.sha256(),
                        file.size()))
        .toList();
  }
}
