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
import org.waypost.registry.export.Cells;
import org.waypost.registry.importer.Cell;
import org.waypost.registry.importer.Draft;
import org.waypost.registry.importer.Field;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Value;
import org.waypost.text.Text;

/** A record field by field, as someone types it, and before it has been checked. */
public record Sheet(Map<Field, List<Entry>> fields, List<Attachment> files) {
  /** The fields that a sheet has, in their order. The others are parts of these, or other names. */
  public static final Set<Field> FIELDS =
      Collections.unmodifiableSet(
          EnumSet.complementOf(
              EnumSet.of(
                  Field.ID,
                  Field.FULL_TEXT_URL,
                  Field.KIND,
                  Field.FILE,
                  Field.PAGES,
                  Field.AFFILIATION,
                  Field.ORCID)));

  public static Sheet of(String collection, Metadata metadata) {
    Map<Field, List<Entry>> fields = new EnumMap<>(Field.class);
    BiConsumer<Field, Entry> add =
        (field, entry) -> {
          if (!entry.text().isEmpty()) {
            fields.computeIfAbsent(field, unused -> new ArrayList<>()).add(entry);
          }
        };
    for (Value value : metadata.values()) {
      add.accept(
          Field.of(value.element()),
          new Entry(value.text(), value.language(), value.affiliations(), value.orcid(), "", ""));
    }
    for (Location location : metadata.locations()) {
      add.accept(
          Field.RESOLUTION,
          new Entry(
              location.url(), "", List.of(), "", Text.key(location.kind()), location.format()));
    }
    for (Cell cell : Cells.details(collection, metadata)) {
      add.accept(requireNonNull(Field.named(cell.name())), Entry.of(cell.text()));
    }
    return new Sheet(fields, metadata.files());
  }

  public static Sheet of(Item item) {
    return of(item.collection(), item.metadata());
  }

  public static boolean repeats(Field field) {
    return field.element() != null || field == Field.RESOLUTION || field == Field.CATEGORY;
  }

  public List<Entry> get(Field field) {
    return fields.getOrDefault(field, List.of());
  }

  public String first(Field field) {
    return get(field).isEmpty() ? "" : get(field).get(0).text();
  }

  /** A field's values, or the names of the files, in one line. */
  public String describe(Field field) {
    return (field == Field.FILE
            ? files.stream().map(file -> file.name() + " (" + file.sha256().substring(0, 8) + ")")
            : get(field).stream().map(Entry::toString))
        .collect(joining("; "));
  }

  public List<Field> differences(Sheet other) {
    return Stream.of(Field.values())
        .filter(field -> !describe(field).equals(other.describe(field)))
        .toList();
  }

  /** The sheet as a batch's record, with a remark on each value that is wrong. */
  public Draft draft() {
    Draft draft = new Draft(0);
    for (Field field : FIELDS) {
      for (Entry entry : get(field)) {
        draft.add(
            field,
            new Cell(
                field.key(),
                entry.text(),
                0,
                Map.of("lang", entry.language(), "kind", entry.kind(), "format", entry.format())));
        entry.affiliations().forEach(affiliation -> draft.add(Field.AFFILIATION, affiliation));
        draft.add(Field.ORCID, entry.orcid());
      }
    }
    return draft;
  }
}
