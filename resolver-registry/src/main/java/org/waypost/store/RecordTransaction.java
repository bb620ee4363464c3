package org.waypost.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.record.Sha256;
import org.waypost.text.Text;

/** A transaction on the records. It reads what it has saved. */
public final class RecordTransaction {
  /** A key that more records have than this tells none of them apart. */
  public static final int MOST_HOLDERS = 50;

  private static final int MOST_PARAMETERS = 5000;
  private static final int MOST_PENDING = 1000;

  private final Handle handle;
  private final RecordStore.Mark before;
  private final Instant now;
  private final PendingWrites pending = new PendingWrites();
  private long serial;
  private long lastNumber;
  private boolean issuesChanged;

  private RecordTransaction(Handle handle, Instant now, RecordStore.Mark before, long lastNumber) {
    this.handle = handle;
    this.now = now;
    this.before = before;
    this.lastNumber = lastNumber;
    serial = before.serial();
  }

  static RecordTransaction open(Handle handle) {
    Instant now = Instant.now();
    stampEarlier(handle);
    return new RecordTransaction(
        handle,
        now,
        last(handle),
        handle.select("SELECT coalesce(max(number), 0) FROM record").mapTo(Long.class).one());
  }

  static RecordStore.Mark last(Handle handle) {
    return handle
        .select("SELECT number, last_serial, made FROM change ORDER BY number DESC LIMIT 1")
        .map((row, context) -> new RecordStore.Mark(row.getLong(1), row.getLong(2), row.getLong(3)))
        .findOne()
        .orElse(RecordStore.Mark.START);
  }

  /** Never earlier than the change before, though a node's clock may be behind. */
  static int stampEarlier(Handle handle) {
    long latest =
        handle.select("SELECT coalesce(max(visible), 0) FROM change").mapTo(Long.class).one();
    return handle.execute(
        "UPDATE change SET visible = ? WHERE visible IS NULL",
        Math.max(latest, System.currentTimeMillis()));
  }

  public Instant now() {
    return now;
  }

  /** For what must be written in the same transaction as the records. */
  public Handle handle() {
    return handle;
  }

  /** By their identifiers in lower case. */
  public Map<String, RegistryRecord> byIds(Collection<String> ids) {
    Map<String, RegistryRecord> found = new HashMap<>();
    for (List<String> some : parts(ids.stream().map(Text::lower).toList())) {
      select("WHERE lower(r.id) IN " + RecordRows.marks(some), some)
          .forEach(item -> found.put(Text.lower(item.id()), item));
    }
    return found;
  }

  /**
   * The records that have each of the {@link RecordKeys}: the oldest first, to one beyond the most.
   */
  public Map<String, List<RegistryRecord>> byKeys(Set<String> keys) {
    Map<Long, RegistryRecord> items = new TreeMap<>();
    for (List<Long> some : parts(keys.stream().map(Sha256::hash).toList())) {
      select(
              "WHERE r.number IN (SELECT record FROM (SELECT record, row_number() OVER (PARTITION BY hash ORDER BY record) AS place FROM record_key WHERE hash IN "
                  + RecordRows.marks(some)
                  + ") k WHERE place <= "
                  + (MOST_HOLDERS + 1)
                  + ")",
              some)
          .forEach(item -> items.put(item.number(), item));
    }
    Map<String, List<RegistryRecord>> found = new HashMap<>();
    for (RegistryRecord item : items.values()) {
      RecordKeys.of(item).stream()
          .filter(keys::contains)
          .forEach(key -> found.computeIfAbsent(key, unused -> new ArrayList<>()).add(item));
    }
    return found;
  }

  /** The number that the next new record will have. */
  public long nextNumber() {
    return lastNumber + 1;
  }

  public RegistryRecord add(
      String id, String registrant, String collection, String origin, Metadata metadata) {
    RegistryRecord item =
        new RegistryRecord(
            ++lastNumber, ++serial, id, registrant, collection, origin, metadata, null, now, now);
    pending.add(item, before.change() + 1);
    return item;
  }

  /** Saves the record's new state, unless that is the old one, and returns it. */
  public RegistryRecord replace(RegistryRecord old, RegistryRecord edited) {
    if (old.equals(edited)) {
      return old;
    }
    if (pending.has(old)) {
      pending.flush(handle);
    }
    RegistryRecord item =
        new RegistryRecord(
            old.number(),
            ++serial,
            old.id(),
            old.registrant(),
            edited.collection(),
            old.origin(),
            edited.metadata(),
            edited.withdrawn(),
            old.created(),
            now);
    pending.replace(old, item, before.change() + 1);
    if (pending.size() >= MOST_PENDING) {
      pending.flush(handle);
    }
    return item;
  }

  public List<RegistryRecord> in(JournalIssue issue) {
    return select(RecordStore.IN_ISSUE, List.of(issue.key()));
  }

  /** Visits each of the registrant's records that was in the set when this change began. */
  public void forEachIn(String spec, String registrant, Consumer<RegistryRecord> visit) {
    for (long after = 0; ; ) {
      List<RegistryRecord> page =
          select(
              "JOIN member m ON m.serial = r.serial WHERE m.spec = ? AND m.serial > ? AND m.serial <= ? AND r.registrant = ? ORDER BY m.serial LIMIT "
                  + MOST_PENDING,
              List.of(spec, after, before.serial(), registrant));
      if (page.isEmpty()) {
        return;
      }
      page.forEach(visit);
      after = page.get(page.size() - 1).serial();
    }
  }

  /** Makes an issue stay though it has no article, or lets it go when it has none. */
  public void setPlanned(JournalIssue issue, boolean planned) {
    pending.flush(handle);
    IssueTable.setPlanned(handle, issue, planned);
    issuesChanged = true;
  }

  void finish(String who, String what) {
    pending.flush(handle);
    if (serial == before.serial() && !issuesChanged) {
      return;
    }
    handle.execute("DELETE FROM issue WHERE articles = 0 AND planned = 0");
    handle.execute(
        "INSERT INTO change VALUES (?, ?, ?, NULL, ?, ?)",
        before.change() + 1,
        serial,
        System.currentTimeMillis(),
        Text.clean(who),
        Text.clean(what));
  }

  private List<RegistryRecord> select(String rest, List<?> values) {
    pending.flush(handle);
    return RecordRows.items(handle, rest, values);
  }

  private static <T> List<List<T>> parts(List<T> all) {
    return IntStream.iterate(0, from -> from < all.size(), from -> from + MOST_PARAMETERS)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + MOST_PARAMETERS)))
        .toList();
  }
}
