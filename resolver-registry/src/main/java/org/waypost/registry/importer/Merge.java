package org.waypost.registry.importer;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Value;

/**
 * Lays a record that was read over what was there. What neither it nor the import says stays.
 *
 * @param old null for a new record
 */
record Merge(Draft draft, ImportOptions options, Metadata read, @Nullable Metadata old) {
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
        && draft.get(Field.FORTHCOMING).isEmpty()) {
      draft.warn(
          Field.FORTHCOMING,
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
        draft.get(Field.FORTHCOMING).isEmpty()
            ? requireNonNullElse(options.forthcoming(), before.forthcoming())
            : read.forthcoming(),
        draft.get(Field.EXPORT).isEmpty()
            ? requireNonNullElse(options.exportable(), before.exportable())
            : read.exportable());
  }

  private static boolean isOut(Metadata metadata) {
    return !metadata.locations().isEmpty() || !metadata.files().isEmpty();
  }

  private List<Value> values(Predicate<String> isOwnName) {
    List<Value> values = new ArrayList<>(read.values());
    // The persistent identifier must not oust the local name.
    values.removeIf(value -> value.element() == Element.IDENTIFIER && isOwnName.test(value.text()));
    if (old == null) return List.copyOf(values);
    if (values.stream().noneMatch(value -> value.element() == Element.IDENTIFIER)) {
      values.addAll(old.all(Element.IDENTIFIER));
    }
    // An export's columns cannot show which language came first in each record.
    if (!draft.get(Field.ID).isEmpty() && byLanguage(values).equals(byLanguage(old.values()))) {
      return old.values();
    }
    return values.stream().sorted(Comparator.comparing(Value::element)).toList();
  }

  private List<Value> byLanguage(List<Value> values) {
    boolean unstated =
        read.all(Element.CREATOR).stream().allMatch(each -> each.language().isEmpty());
    // Creators share one column, to keep their order, and so have no language there.
    return values.stream()
        .map(
            each ->
                each.element() == Element.CREATOR && unstated
                    ? new Value(each.element(), each.text(), "", each.affiliations(), each.orcid())
                    : each)
        .sorted(Comparator.comparing(Value::element).thenComparing(Value::language))
        .toList();
  }

  /**
   * A guess at what is at an address does not overrule what was known of it, or of the one it
   * replaces.
   */
  private Location location(Location given) {
    if (old == null || old.locations().isEmpty()) return given;
    Location same =
        old.locations().stream()
            .filter(each -> each.url().equals(given.url()))
            .findFirst()
            .orElse(null);
    Location.Kind known =
        same != null
            ? same.kind()
            : given.kind() == Location.Kind.UNKNOWN ? old.locations().get(0).kind() : given.kind();
    boolean stated =
        options.kind() != null
            || draft.statesKind()
            || known == Location.Kind.UNKNOWN
            || !read.texts(Element.TYPE).equals(old.texts(Element.TYPE))
            || !read.texts(Element.FORMAT).equals(old.texts(Element.FORMAT));
    return new Location(
        given.url(),
        stated ? given.kind() : known,
        given.format().isEmpty() && same != null ? same.format() : given.format());
  }
}
