package org.waypost.store;

import java.sql.Connection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.JournalIssue;

/** Works out each record's keys and issue again. No record counts as changed by it. */
public final class Rekeying {
  private Rekeying() {}

  /** Within the connection's own transaction. */
  public static void run(Connection connection) {
    Jdbi.create(connection).useHandle(Rekeying::run);
  }

  private static void run(Handle handle) {
    List<JournalIssue> planned = Issues.select(handle, "WHERE planned > 0");
    handle.execute("DELETE FROM issue");
    handle.execute("DELETE FROM record_key");
    for (JournalIssue issue : planned) Issues.setPlanned(handle, issue.rekeyed(), true);
    Pending pending = new Pending();
    for (List<Item> page = after(handle, 0);
        !page.isEmpty();
        page = after(handle, page.get(page.size() - 1).serial())) {
      page.forEach(pending::rekey);
      pending.flush(handle);
    }
  }

  private static List<Item> after(Handle handle, long serial) {
    return Rows.items(handle, Store.AFTER, List.of(serial));
  }
}
