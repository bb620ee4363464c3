package org.waypost.registry.importer;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Text;

/**
 * Finds the stored record that an imported one updates, and warns of doubtful matches. In doubt the
 * record counts as new, since a duplicate does less harm than an identifier that leads to the wrong
 * work.
 */
final class ExistingRecordMatcher {
  private final MatchCandidates candidates;
  private final DraftRecord draft;
  private final Metadata ours;
  private final String local;
  private final boolean cadal;

  /** Whether staff typed the record in as new, in which case it is not taken for a correction. */
  private final boolean typed;

  private String nearMiss = "";

  ExistingRecordMatcher(
      MatchCandidates candidates,
      DraftRecord draft,
      Metadata ours,
      String local,
      boolean cadal,
      boolean typed) {
    this.typed = typed;
    this.candidates = candidates;
    this.draft = draft;
    this.ours = ours;
    this.local = local;
    this.cadal = cadal;
  }

  /**
   * Returns the record to update, or null. The {@code linked} records are those of the registrant
   * to which the imported record's addresses lead.
   */
  @Nullable RegistryRecord among(List<MatchKey> matchKeys, List<RegistryRecord> linked) {
    for (RegistryRecord item : linked) {
      // A link alone is not enough: the imported record may be a part, such as an article in an
      // issue's file.
      if (!candidates.isInBatch(item)
          && !isNamedOtherwise(item)
          && Set.of(RecordDifference.ADDRESS).containsAll(differences(item))) {
        return item;
      }
    }
    for (MatchKey matchKey : matchKeys) {
      List<RegistryRecord> items = candidates.ofKey(matchKey.key());
      for (RegistryRecord item : items.size() < 2 ? items : likeliestFirst(items)) {
        Set<RecordDifference> differences = differences(item);
        if (isSame(matchKey.kind(), item, differences, items.size() == 1)) {
          remarkOnUpdate(matchKey.kind(), item, differences);
          return item;
        }
        if (items.size() == 1) noteMiss(matchKey.kind(), item, differences);
      }
    }
    if (!nearMiss.isEmpty()) draft.warn(ImportField.TITLE, nearMiss);
    return null;
  }

  private List<RegistryRecord> likeliestFirst(List<RegistryRecord> items) {
    return items.stream()
        .sorted(Comparator.comparing(item -> !item.metadata().values().equals(ours.values())))
        .toList();
  }

  private Set<RecordDifference> differences(RegistryRecord item) {
    Set<RecordDifference> found = RecordDifference.between(ours, item.metadata());

    if (item.metadata().forthcoming() && !candidates.isInBatch(item)) {
      // A forthcoming article's pages, address and year may change when it is published.
      found.removeAll(List.of(RecordDifference.PAGE, RecordDifference.ADDRESS));
      if (!isLongBefore(ours.date(), item.metadata().date())) found.remove(RecordDifference.YEAR);
    }
    return found;
  }

  private static boolean isLongBefore(@Nullable PartialDate date, @Nullable PartialDate expected) {
    return date != null && expected != null && date.year() < expected.year() - 1;
  }

  private boolean isSame(
      MatchKey.Kind kind, RegistryRecord item, Set<RecordDifference> differences, boolean alone) {
    boolean sameTitle = !differences.contains(RecordDifference.TITLE);
    boolean inBatch = candidates.isInBatch(item);
    return switch (kind) {
      // Two of CADAL's collections may each have an object of this name.
      case NAME -> sameTitle || !cadal || !PersistentIds.isCadal(item.id());
      case CASE -> sameTitle && differences.size() < 2;
      case NUMBER -> !isNamedOtherwise(item);
      case OLD_NAME -> !inBatch && differences.isEmpty();
      case LOCATION, FORTHCOMING_TITLE -> {
        if (isNamedOtherwise(item)) yield false;
        if (differences.isEmpty()) {
          yield !inBatch
              || (kind == MatchKey.Kind.LOCATION && ours.values().equals(item.metadata().values()));
        }
        // A single difference is taken for a correction, unless it is the issue: each issue may
        // have an "Editorial".
        yield kind == MatchKey.Kind.LOCATION
            && alone
            && !typed
            && !inBatch
            && local.isEmpty()
            && differences.size() == 1
            && !differences.contains(RecordDifference.ISSUE);
      }
    };
  }

  /**
   * Whether both records have local identifiers. These would have matched if the records were the
   * same.
   */
  private boolean isNamedOtherwise(RegistryRecord item) {
    return !local.isEmpty() && hasLocalName(item);
  }

  private static boolean hasLocalName(RegistryRecord item) {
    return PersistentIds.isCadal(item.id())
        || !item.metadata().first(DublinCoreElement.IDENTIFIER).isEmpty();
  }

  private void remarkOnUpdate(
      MatchKey.Kind kind, RegistryRecord item, Set<RecordDifference> differences) {
    if (differences.isEmpty() || candidates.isInBatch(item)) return;
    boolean mayBeRowNumber = kind == MatchKey.Kind.NAME && local.equals(draft.get(ImportField.ID));
    if (mayBeRowNumber && differences.size() > 1) {
      draft.error(
          ImportField.ID,
          "'"
              + Text.excerpt(local)
              + "' is the local name of "
              + described(item, differences)
              + ". If this column only numbers the rows, remove it; to replace that record, call the column identifier");
    } else if (!item.isWithdrawn()
        && (differences.size() > 1
            || kind == MatchKey.Kind.LOCATION
            || (mayBeRowNumber && differences.contains(RecordDifference.TITLE)))) {
      draft.warn(ImportField.TITLE, "this replaces " + described(item, differences));
    }
  }

  private void noteMiss(
      MatchKey.Kind kind, RegistryRecord item, Set<RecordDifference> differences) {
    if (!nearMiss.isEmpty() || differences.isEmpty() || candidates.isInBatch(item)) return;
    String shared =
        switch (kind) {
          case CASE -> "the local name, but for its case,";
          case LOCATION -> isNamedOtherwise(item) ? "" : "an address or a file";
          case FORTHCOMING_TITLE -> isNamedOtherwise(item) ? "" : "the title";
          case NAME, NUMBER, OLD_NAME -> "";
        };
    if (shared.isEmpty()) return;
    nearMiss =
        "this is a new record, though it has "
            + shared
            + " of "
            + described(item, differences)
            + ". To update that record, give its identifier as id";
  }

  private static String described(RegistryRecord item, Set<RecordDifference> differences) {
    return item.id()
        + " ('"
        + Text.excerpt(item.metadata().title())
        + "'), which has "
        + RecordDifference.inWords(differences);
  }
}
