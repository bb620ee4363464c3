package org.waypost.registry.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.waypost.registry.export.RecordFlattener;
import org.waypost.registry.importer.BatchValue;
import org.waypost.registry.importer.DraftRecord;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Text;

/** A record as staff type it into the editor, field by field, before it is validated. */
public record RecordForm(Map<ImportField, List<FormValue>> fields, List<Attachment> files) {
  /** The editor's fields, in order. Each of the others is a part or an alias of one of these. */
  public static final Set<ImportField> FIELDS =
      Collections.unmodifiableSet(
          EnumSet.complementOf(
              EnumSet.of(
                  ImportField.ID,
                  ImportField.FULL_TEXT_URL,
                  ImportField.KIND,
                  ImportField.FILE,
                  ImportField.PAGES,
                  ImportField.AFFILIATION,
                  ImportField.ORCID)));

  public static RecordForm of(String collection, Metadata metadata) {
    Map<ImportField, List<FormValue>> fields = new EnumMap<>(ImportField.class);
    BiConsumer<ImportField, FormValue> add =
        (field, entry) -> {
          if (!entry.text().isEmpty()) {
            fields.computeIfAbsent(field, unused -> new ArrayList<>()).add(entry);
          }
        };
    for (ElementValue value : metadata.values()) {
      add.accept(
          ImportField.of(value.element()),
          new FormValue(
              value.text(), value.language(), value.affiliations(), value.orcid(), "", ""));
    }
    for (ObjectLocation location : metadata.locations()) {
      add.accept(
          ImportField.RESOLUTION,
          new FormValue(
              location.url(), "", List.of(), "", Text.key(location.kind()), location.format()));
    }
    for (BatchValue cell : RecordFlattener.details(collection, metadata)) {
      add.accept(requireNonNull(ImportField.named(cell.name())), FormValue.of(cell.text()));
    }
    return new RecordForm(fields, metadata.files());
  }

  public static RecordForm of(RegistryRecord item) {
    return of(item.collection(), item.metadata());
  }

  public static boolean repeats(ImportField field) {
    return field.element() != null
        || field == ImportField.RESOLUTION
        || field == ImportField.CATEGORY;
  }

  public List<FormValue> get(ImportField field) {
    return fields.getOrDefault(field, List.of());
  }

  public String first(ImportField field) {
    return get(field).isEmpty() ? "" : get(field).get(0).text();
  }

  /** A field's values, or the names of the files, in one line. */
  public String describe(ImportField field) {
    return (field == ImportField.FILE
            ? files.stream().map(file -> file.name() + " (" + file.sha256().substring(0, 8) + ")")
            : get(field).stream().map(FormValue::toString))
        .collect(joining("; "));
  }

  public List<ImportField> differences(RecordForm other) {
    return Stream.of(ImportField.values())
        .filter(field -> !describe(field).equals(other.describe(field)))
        .toList();
  }

  /**
   * Converts the form to a draft as an import would read it, with a remark on each invalid value.
   */
  public DraftRecord draft() {
    DraftRecord draft = new DraftRecord(0);
    for (ImportField field : FIELDS) {
      for (FormValue entry : get(field)) {
        draft.add(
            field,
            new BatchValue(
                field.key(),
                entry.text(),
                0,
                Map.of("lang", entry.language(), "kind", entry.kind(), "format", entry.format())));
        entry
            .affiliations()
            .forEach(affiliation -> draft.add(ImportField.AFFILIATION, affiliation));
        draft.add(ImportField.ORCID, entry.orcid());
      }
    }
    return draft;
  }
}
