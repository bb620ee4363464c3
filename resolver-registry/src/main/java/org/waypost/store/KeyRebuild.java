package org.waypost.store;

import java.sql.Connection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.RegistryRecord;

/** Recomputes every record's keys and issue, without marking any record as changed. */
public final class KeyRebuild {
  private KeyRebuild() {}

  /** Runs within the connection's current transaction. */
  public static void run(Connection connection) {
    Jdbi.create(connection).useHandle(KeyRebuild::run);
  }

  private static void run(Handle handle) {
    List<JournalIssue> planned = IssueTable.select(handle, "WHERE planned > 0");
    handle.execute("DELETE FROM issue");
    handle.execute("DELETE FROM record_key");
    for (JournalIssue issue : planned) IssueTable.setPlanned(handle, issue.rekeyed(), true);
    PendingWrites pending = new PendingWrites();
    for (List<RegistryRecord> page = after(handle, 0);
        !page.isEmpty();
        page = after(handle, page.get(page.size() - 1).serial())) {
      page.forEach(pending::rekey);
      pending.flush(handle);
    }
  }

  private static List<RegistryRecord> after(Handle handle, long serial) {
    return RecordRows.items(handle, RecordStore.AFTER, List.of(serial));
  }
}
