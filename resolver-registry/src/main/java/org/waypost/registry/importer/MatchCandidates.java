package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordTransaction;
import org.waypost.text.Text;

/**
 * The stored records that share an identifier or a key with the group of records being imported.
 */
final class MatchCandidates {
  private final RecordTransaction change;
  private final BitSet inBatch = new BitSet();
  private final Map<Long, RegistryRecord> saved = new HashMap<>();

  /**
   * Keys that too many records share, such as a collection's address. They identify nothing and are
   * slow to query.
   */
  private final Set<String> tooCommon = new HashSet<>();

  private Map<String, RegistryRecord> byId = Map.of();
  private Map<String, List<RegistryRecord>> byKey = Map.of();

  MatchCandidates(RecordTransaction change) {
    this.change = change;
  }

  void load(Collection<String> ids, Stream<String> keys) {
    byId = change.byIds(ids);
    byKey = change.byKeys(keys.filter(key -> !tooCommon.contains(key)).collect(Collectors.toSet()));
    byKey.forEach(this::noteIfTooCommon);
    saved.clear();
  }

  void saved(RegistryRecord item) {
    inBatch.set((int) item.number());
    saved.put(item.number(), item);
    byId.put(Text.lower(item.id()), item);
    for (String key : RecordKeys.of(item)) {
      List<RegistryRecord> items = byKey.computeIfAbsent(key, unused -> new ArrayList<>());
      if (!tooCommon.contains(key)
          && items.stream().noneMatch(each -> each.number() == item.number())) {
        items.add(item);
        noteIfTooCommon(key, items);
      }
    }
  }

  private void noteIfTooCommon(String key, List<RegistryRecord> items) {
    if (items.size() > RecordTransaction.MOST_HOLDERS) tooCommon.add(key);
  }

  /** Whether an earlier record of this batch has made, updated or confirmed it. */
  boolean isInBatch(RegistryRecord item) {
    return inBatch.get((int) item.number());
  }

  @Nullable RegistryRecord ofId(String id) {
    RegistryRecord item = byId.get(Text.lower(id));
    return item == null ? null : latest(item);
  }

  /** The records that have the key, the oldest first. */
  List<RegistryRecord> ofKey(String key) {
    List<RegistryRecord> items = byKey.get(key);
    return items == null || tooCommon.contains(key)
        ? List.of()
        : items.stream().map(this::latest).toList();
  }

  /**
   * Makes the identifier unique. Local names such as "a/b" and "A-B" would get the same one within
   * one second.
   */
  String unused(String wanted) {
    String id = wanted;
    for (long n = change.nextNumber(); byId.containsKey(Text.lower(id)); n++) {
      id = wanted + "-" + n;
      byId.putAll(change.byIds(List.of(id)));
    }
    return id;
  }

  private RegistryRecord latest(RegistryRecord item) {
    return saved.getOrDefault(item.number(), item);
  }
}
