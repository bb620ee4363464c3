package org.waypost.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.record.Sha256;

/** Collects the SQL writes for saved records, so that they can be sent in batches. */
final class PendingWrites {
  /** The statements, in the order in which they run. */
  private enum Statement {
    KEEP_VERSION(
        "INSERT INTO version SELECT number, serial, collection, withdrawn, change, metadata FROM record WHERE number = ?"),
    REPLACE(
        "UPDATE record SET serial = ?, collection = ?, issue = ?, withdrawn = ?, change = ?, metadata = ? WHERE number = ?"),
    ADD("INSERT INTO record VALUES (?, ?, ?, ?, ?, ?, ?, NULL, ?, ?, ?)"),
    SET_ISSUE("UPDATE record SET issue = ? WHERE number = ?"),
    DROP_KEY("DELETE FROM record_key WHERE hash = ? AND record = ?"),
    ADD_KEY("INSERT INTO record_key VALUES (?, ?)"),
    LEAVE_SET("DELETE FROM member WHERE spec = ? AND serial = ?"),
    JOIN_SET("INSERT INTO member VALUES (?, ?, ?, ?)"),
    NAME_SET("INSERT INTO record_set VALUES (?, ?, ?) ON CONFLICT DO NOTHING");

    final String sql;

    Statement(String sql) {
      this.sql = sql;
    }
  }

  private final Map<Statement, List<List<@Nullable Object>>> rows = new EnumMap<>(Statement.class);
  private final Set<Long> numbers = new HashSet<>();
  private final Set<List<String>> namedSets = new HashSet<>();
  private final Map<Long, JournalIssue> issues = new HashMap<>();

  int size() {
    return numbers.size();
  }

  boolean has(RegistryRecord item) {
    return numbers.contains(item.number());
  }

  void add(RegistryRecord item, long change) {
    row(
        Statement.ADD,
        item.number(),
        item.serial(),
        item.id(),
        item.registrant(),
        item.collection(),
        item.origin(),
        count(item, 1),
        item.created().toEpochMilli(),
        change,
        MetadataJson.write(item.metadata()));
    enter(item, Set.of(), RecordKeys.of(item));
  }

  void replace(RegistryRecord old, RegistryRecord item, long change) {
    count(old, -1);
    row(Statement.KEEP_VERSION, old.number());
    row(
        Statement.REPLACE,
        item.serial(),
        item.collection(),
        count(item, 1),
        item.withdrawn(),
        change,
        MetadataJson.write(item.metadata()),
        item.number());
    row(Statement.LEAVE_SET, "", old.serial());
    OaiSets.of(old).forEach(set -> row(Statement.LEAVE_SET, set.spec(), old.serial()));
    enter(item, RecordKeys.of(old), RecordKeys.of(item));
  }

  /** Writes a record's keys and issue after {@link KeyRebuild} has emptied those tables. */
  void rekey(RegistryRecord item) {
    RecordKeys.of(item).forEach(key -> row(Statement.ADD_KEY, Sha256.hash(key), item.number()));
    Long issue = count(item, 1);
    if (issue != null) row(Statement.SET_ISSUE, issue, item.number());
  }

  private void enter(RegistryRecord item, Set<String> oldKeys, Set<String> keys) {
    numbers.add(item.number());
    for (String key : oldKeys) {
      if (!keys.contains(key)) row(Statement.DROP_KEY, Sha256.hash(key), item.number());
    }
    for (String key : keys) {
      if (!oldKeys.contains(key)) row(Statement.ADD_KEY, Sha256.hash(key), item.number());
    }
    String source = item.isHarvested() ? item.collection() : "";
    int article = item.metadata().article() == null ? 0 : 1;
    row(Statement.JOIN_SET, "", item.serial(), source, article);
    for (OaiSets.Named set : OaiSets.of(item)) {
      row(Statement.JOIN_SET, set.spec(), item.serial(), source, article);
      if (namedSets.add(List.of(set.spec(), source))) {
        row(Statement.NAME_SET, set.spec(), source, set.name());
      }
    }
  }

  /** Counts the record into or out of its issue, and returns that issue's key. */
  private @Nullable Long count(RegistryRecord item, int sign) {
    JournalIssue issue = JournalIssue.of(item);
    if (issue == null) return null;
    long key = issue.key();
    issues.put(key, IssueTable.sum(issues.get(key), issue, sign));
    return key;
  }

  private void row(Statement statement, @Nullable Object... values) {
    rows.computeIfAbsent(statement, unused -> new ArrayList<>()).add(Arrays.asList(values));
  }

  void flush(Handle handle) {
    rows.forEach(
        (statement, batch) -> {
          // This uses plain JDBC, since Jdbi's batches would double the time.
          try (PreparedStatement prepared =
              handle.getConnection().prepareStatement(statement.sql)) {
            for (List<@Nullable Object> values : batch) {
              for (int i = 0; i < values.size(); i++) prepared.setObject(i + 1, values.get(i));
              prepared.addBatch();
            }
            prepared.executeBatch();
          } catch (SQLException e) {
            throw new StoreException("cannot write to the database", e);
          }
        });
    IssueTable.add(handle, issues.values());
    rows.clear();
    numbers.clear();
    namedSets.clear();
    issues.clear();
  }
}
