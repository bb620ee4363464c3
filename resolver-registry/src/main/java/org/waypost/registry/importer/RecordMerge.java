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
 * Lays a record that was read over what was there. What neither it nor the import says stays.
 *
 * @param old null for a new record
 */
record RecordMerge(
    DraftRecord draft, ImportOptions options, Metadata read, @Nullable Metadata old) {
  /** {@code isOwnName} tells the record's persistent identifier among its Dublin Core ones. */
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
    // The persistent identifier must not oust the local name.
    values.removeIf(
        value -> value.element() == DublinCoreElement.IDENTIFIER && isOwnName.test(value.text()));
    if (old == null) return List.copyOf(values);
    if (values.stream().noneMatch(value -> value.element() == DublinCoreElement.IDENTIFIER)) {
      values.addAll(old.all(DublinCoreElement.IDENTIFIER));
    }
    // An export's columns cannot show which language came first in each record.
    if (!draft.get(ImportField.ID).isEmpty()
        && byLanguage(values).equals(byLanguage(old.values()))) {
      return old.values();
    }
    return values.stream().sorted(Comparator.comparing(ElementValue::element)).toList();
  }

  private List<ElementValue> byLanguage(List<ElementValue> values) {
    boolean unstated =
        read.all(DublinCoreElement.CREATOR).stream().allMatch(each -> each.language().isEmpty());
    // Creators share one column, to keep their order, and so have no language there.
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
   * A guess at what is at an address does not overrule what was known of it, or of the one it
   * replaces.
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
