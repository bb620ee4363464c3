package org.waypost.policy;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holding;

/** The corrections of one package, indexed so that a long list costs a reader nothing. */
public final class Corrections {
  public static final Corrections NONE = new Corrections(List.of());

  private final List<Correction> all;
  private final Map<String, List<Correction>> byFirstKey;

  public Corrections(List<Correction> all) {
    this.all = all;
    this.byFirstKey =
        all.stream().collect(Collectors.groupingBy(correction -> correction.matching().get(0)));
  }

  public List<Correction> all() {
    return all;
  }

  /** The corrections that are for this row. */
  public List<Correction> of(Holding row) {
    if (all.isEmpty()) return List.of();
    List<String> keys = Correction.keysOf(row);
    return keys.stream()
        .flatMap(key -> byFirstKey.getOrDefault(key, List.of()).stream())
        .filter(correction -> keys.containsAll(correction.matching()))
        .sorted(Comparator.comparingInt(correction -> correction.place().line()))
        .toList();
  }

  /** The row as corrected, or null if it is dropped. */
  public @Nullable Holding apply(Holding row) {
    Holding corrected = row;
    for (Correction correction : of(row)) {
      if (correction.changes().isEmpty()) return null;
      corrected = corrected.with(correction.changes());
    }
    return corrected;
  }
}
