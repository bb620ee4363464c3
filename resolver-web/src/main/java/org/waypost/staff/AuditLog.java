package org.waypost.staff;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.waypost.store.Database;
import org.waypost.text.Text;

/** The log of what staff did, and when. Entries are never removed. */
public record AuditLog(Database database) {
  /** What was done. The constants' names are stored, so they must not change. */
  public enum Action {
    SIGN_IN,
    SIGN_OUT,
    WRONG_PASSWORD,
    ADD_ACCOUNT,
    CHANGE_ACCOUNT,
    SET_PASSWORD,
    REMOVE_ACCOUNT,
    REPLACE_HOLDINGS,
    SETTLE_REPORTS,
    ADD_RECORD,
    EDIT_RECORD,
    MOVE,
    WITHDRAW,
    REINSTATE,
    CATEGORISE,
    IMPORT,
    EXPORT,
    SAVE_FORMAT,
    REMOVE_FORMAT,
    EDIT_JOURNAL
  }

  public record Entry(long number, Instant when, String who, Action action, String detail) {}

  public void add(String who, Action action, String detail) {
    database.write(handle -> add(handle, who, action, detail));
  }

  public static boolean add(Handle handle, String who, Action action, String detail) {
    return handle.execute(
            "INSERT INTO audit SELECT coalesce(max(number), 0) + 1, ?, ?, ?, ? FROM audit",
            System.currentTimeMillis(),
            Text.clean(who),
            action.name(),
            Text.clean(detail))
        > 0;
  }

  /**
   * A page of entries, the latest first. If {@code who} is not empty, only that person's are
   * listed.
   */
  public List<Entry> before(long number, String who, int most) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT * FROM audit WHERE number < ? AND ? IN ('', who) ORDER BY number DESC LIMIT ?",
                    number,
                    who,
                    most)
                .map(
                    (row, context) ->
                        new Entry(
                            row.getLong("number"),
                            Instant.ofEpochMilli(row.getLong("made")),
                            row.getString("who"),
                            Action.valueOf(row.getString("action")),
                            row.getString("detail")))
                .list());
  }
}
