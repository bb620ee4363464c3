package org.waypost.registry.importer;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Identifiers;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Metadata;
import org.waypost.text.Text;

/**
 * Finds the stored record that one of a batch updates, and remarks on what is doubtful. In doubt a
 * record is new, since a duplicate does less harm than an identifier that leads to another object.
 */
final class Recognition {
  private final Holders holders;
  private final Draft draft;
  private final Metadata ours;
  private final String local;
  private final boolean cadal;

  /** Whoever types a record in as new is not correcting another. */
  private final boolean typed;

  private String nearMiss = "";

  Recognition(
      Holders holders, Draft draft, Metadata ours, String local, boolean cadal, boolean typed) {
    this.typed = typed;
    this.holders = holders;
    this.draft = draft;
    this.ours = ours;
    this.local = local;
    this.cadal = cadal;
  }

  /** {@code linked} are the registrant's records to which its addresses lead. */
  @Nullable Item among(List<Clue> clues, List<Item> linked) {
    for (Item item : linked) {
      // It may as well be a part of that object, such as an article in an issue's file.
      if (!holders.isInBatch(item)
          && !isNamedOtherwise(item)
          && Set.of(Difference.ADDRESS).containsAll(differences(item))) {
        return item;
      }
    }
    for (Clue clue : clues) {
      List<Item> items = holders.ofKey(clue.key());
      for (Item item : items.size() < 2 ? items : likeliestFirst(items)) {
        Set<Difference> differences = differences(item);
        if (isSame(clue.kind(), item, differences, items.size() == 1)) {
          remarkOnUpdate(clue.kind(), item, differences);
          return item;
        }
        if (items.size() == 1) noteMiss(clue.kind(), item, differences);
      }
    }
    if (!nearMiss.isEmpty()) draft.warn(Field.TITLE, nearMiss);
    return null;
  }

  private List<Item> likeliestFirst(List<Item> items) {
    return items.stream()
        .sorted(Comparator.comparing(item -> !item.metadata().values().equals(ours.values())))
        .toList();
  }

  private Set<Difference> differences(Item item) {
    Set<Difference> found = Difference.between(ours, item.metadata());

    if (item.metadata().forthcoming() && !holders.isInBatch(item)) {
      // These are settled only on publication.
      found.removeAll(List.of(Difference.PAGE, Difference.ADDRESS));
      if (!isLongBefore(ours.date(), item.metadata().date())) found.remove(Difference.YEAR);
    }
    return found;
  }

  private static boolean isLongBefore(@Nullable PartialDate date, @Nullable PartialDate expected) {
    return date != null && expected != null && date.year() < expected.year() - 1;
  }

  private boolean isSame(Clue.Kind kind, Item item, Set<Difference> differences, boolean alone) {
    boolean sameTitle = !differences.contains(Difference.TITLE);
    boolean inBatch = holders.isInBatch(item);
    return switch (kind) {
      // Two of CADAL's collections may each have an object of this name.
      case NAME -> sameTitle || !cadal || !Identifiers.isCadal(item.id());
      case CASE -> sameTitle && differences.size() < 2;
      case NUMBER -> !isNamedOtherwise(item);
      case OLD_NAME -> !inBatch && differences.isEmpty();
      case PLACE, ANNOUNCEMENT -> {
        if (isNamedOtherwise(item)) yield false;
        if (differences.isEmpty()) {
          yield !inBatch
              || (kind == Clue.Kind.PLACE && ours.values().equals(item.metadata().values()));
        }
        // One thing may have been corrected. But each issue has its editorial.
        yield kind == Clue.Kind.PLACE
            && alone
            && !typed
            && !inBatch
            && local.isEmpty()
            && differences.size() == 1
            && !differences.contains(Difference.ISSUE);
      }
    };
  }

  /** Whether both have a local name, which would have led to it if they were one. */
  private boolean isNamedOtherwise(Item item) {
    return !local.isEmpty() && hasLocalName(item);
  }

  private static boolean hasLocalName(Item item) {
    return Identifiers.isCadal(item.id()) || !item.metadata().first(Element.IDENTIFIER).isEmpty();
  }

  private void remarkOnUpdate(Clue.Kind kind, Item item, Set<Difference> differences) {
    if (differences.isEmpty() || holders.isInBatch(item)) return;
    boolean mayBeRowNumber = kind == Clue.Kind.NAME && local.equals(draft.get(Field.ID));
    if (mayBeRowNumber && differences.size() > 1) {
      draft.error(
          Field.ID,
          "'"
              + Text.excerpt(local)
              + "' is the local name of "
              + described(item, differences)
              + ". If this column only numbers the rows, remove it; to replace that record, call the column identifier");
    } else if (!item.isWithdrawn()
        && (differences.size() > 1
            || kind == Clue.Kind.PLACE
            || (mayBeRowNumber && differences.contains(Difference.TITLE)))) {
      draft.warn(Field.TITLE, "this replaces " + described(item, differences));
    }
  }

  private void noteMiss(Clue.Kind kind, Item item, Set<Difference> differences) {
    if (!nearMiss.isEmpty() || differences.isEmpty() || holders.isInBatch(item)) return;
    String shared =
        switch (kind) {
          case CASE -> "the local name, but for its case,";
          case PLACE -> isNamedOtherwise(item) ? "" : "an address or a file";
          case ANNOUNCEMENT -> isNamedOtherwise(item) ? "" : "the title";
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

  private static String described(Item item, Set<Difference> differences) {
    return item.id()
        + " ('"
        + Text.excerpt(item.metadata().title())
        + "'), which has "
        + Difference.inWords(differences);
  }
}
