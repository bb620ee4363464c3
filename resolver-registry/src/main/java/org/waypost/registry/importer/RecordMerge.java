package org.waypost.registry.importer;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;

/**
 * Merges an imported record into the stored one. Files, categories and flags that neither the
 * record nor the options give are kept.
 *
 * @param old null for a new record
 */
record RecordMerge(
    DraftRecord draft, ImportOptions options, Metadata read, @Nullable Metadata old) {
  /**
   * Returns the merged metadata. {@code isOwnName} recognises the record's persistent identifier
   * among its dc:identifier values.
   */
  Metadata merged(Predicate<String> isOwnName) {
    Metadata before = requireNonNullElse(old, read);
    List<String> categories =
        Stream.concat(read.categories().stream(), options.categories().stream())
            .distinct()
            .toList();
    if (before.forthcoming()
        && !isOut(before)
        && isOut(read)
        && options.forthcoming() == null
        && draft.get(ImportField.FORTHCOMING).isEmpty()) {
      draft.warn(
          ImportField.FORTHCOMING,
          "the record stays forthcoming; if it is published, import it with --no-forthcoming");
    }
    return new Metadata(
        values(isOwnName),
        read.article(),
        read.doi(),
        read.recordId(),
        read.locations().stream().map(this::location).toList(),
        read.files().isEmpty() ? before.files() : read.files(),
        categories.isEmpty() ? before.categories() : categories,
        draft.get(ImportField.FORTHCOMING).isEmpty()
            ? requireNonNullElse(options.forthcoming(), before.forthcoming())
            : read.forthcoming(),
        draft.get(ImportField.EXPORT).isEmpty()
            ? requireNonNullElse(options.exportable(), before.exportable())
            : read.exportable());
  }

  private static boolean isOut(Metadata metadata) {
    return !metadata.locations().isEmpty() || !metadata.files().isEmpty();
  }

  private List<ElementValue> values(Predicate<String> isOwnName) {
    List<ElementValue> values = new ArrayList<>(read.values());
    // The first dc:identifier is the local name, so the persistent identifier must not take its
    // place.
    values.removeIf(
        value -> value.element() == DublinCoreElement.IDENTIFIER && isOwnName.test(value.text()));
    if (old == null) return List.copyOf(values);
    if (values.stream().noneMatch(value -> value.element() == DublinCoreElement.IDENTIFIER)) {
      values.addAll(old.all(DublinCoreElement.IDENTIFIER));
    }
    // A CSV export loses the order of languages, so a record that differs only in that order is
    // unchanged.
    if (!draft.get(ImportField.ID).isEmpty()
        && byLanguage(values).equals(byLanguage(old.values()))) {
      return old.values();
    }
    return values.stream().sorted(Comparator.comparing(ElementValue::element)).toList();
  }

  private List<ElementValue> byLanguage(List<ElementValue> values) {
    boolean unstated =
        read.all(DublinCoreElement.CREATOR).stream().allMatch(each -> each.language().isEmpty());
    // A CSV export has all creators in one column, to keep their order, and so loses their
    // languages.
    return values.stream()
        .map(
            each ->
                each.element() == DublinCoreElement.CREATOR && unstated
                    ? new ElementValue(
                        each.element(), each.text(), "", each.affiliations(), each.orcid())
                    : each)
        .sorted(Comparator.comparing(ElementValue::element).thenComparing(ElementValue::language))
        .toList();
  }

  /**
   * Keeps the stored kind of an address, or of the address it replaces, if the imported kind is
   * only a guess.
   */
  private ObjectLocation location(ObjectLocation given) {
    if (old == null || old.locations().isEmpty()) return given;
    ObjectLocation same =
        old.locations().stream()
            .filter(each -> each.url().equals(given.url()))
            .findFirst()
            .orElse(null);
    ObjectLocation.Kind known =
        same != null
            ? same.kind()
            : given.kind() == ObjectLocation.Kind.UNKNOWN
                ? old.locations().get(0).kind()
                : given.kind();
    boolean stated =
        options.kind() != null
            || draft.statesKind()
            || known == ObjectLocation.Kind.UNKNOWN
            || !read.texts(DublinCoreElement.TYPE).equals(old.texts(DublinCoreElement.TYPE))
            || !read.texts(DublinCoreElement.FORMAT).equals(old.texts(DublinCoreElement.FORMAT));
    return new ObjectLocation(
        given.url(),
        stated ? given.kind() : known,
        given.format().isEmpty() && same != null ? same.format() : given.format());
  }
}
