package org.waypost.registry.harvest;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.waypost.store.RecordStore;
import org.waypost.text.Text;

/** The state of each source's harvests, kept in the database so that all nodes share it. */
public record HarvestLog(RecordStore store) {
  /** How long a run holds its source without renewing the claim. A live run renews it sooner. */
  private static final Duration HOLD = Duration.ofMinutes(20);

  private static final Duration AFTER_FAILURE = Duration.ofHours(1);

  /**
   * A source's state. Times are in milliseconds, and 0 for never.
   *
   * @param request the address, set and format of the last complete run; a change forces a full run
   * @param since when the last complete run began, by the repository's clock
   * @param heldUntil when the claim on the source expires; 0 unless a run is going on or was cut
   *     off
   */
  public record State(
      String source,
      String request,
      long since,
      long lastFull,
      long started,
      long heldUntil,
      boolean failed,
      String outcome) {
    boolean isDue(Duration every, long now) {
      if (heldUntil > 0) return heldUntil < now;
      return started + (failed ? Collections.min(List.of(every, AFTER_FAILURE)) : every).toMillis()
          <= now;
    }
  }

  public State of(String source) {
    return store.database().read(handle -> of(handle, source));
  }

  private static State of(Handle handle, String source) {
    return handle
        .select("SELECT * FROM harvest WHERE source = ?", source)
        .map(
            (row, context) ->
                new State(
                    source,
                    row.getString("request"),
                    row.getLong("since"),
                    row.getLong("last_full"),
                    row.getLong("started"),
                    row.getLong("held_until"),
                    row.getInt("failed") > 0,
                    row.getString("outcome")))
        .findOne()
        .orElse(new State(source, "", 0, 0, 0, 0, false, ""));
  }

  /** Claims the source if a harvest is due. When several nodes try at once, only one succeeds. */
  boolean claim(String source, Duration every) {
    return of(source).isDue(every, System.currentTimeMillis())
        && write(
            handle ->
                of(handle, source).isDue(every, System.currentTimeMillis())
                    && start(handle, source));
  }

  void start(String source) {
    write(handle -> start(handle, source));
  }

  private static boolean start(Handle handle, String source) {
    long now = System.currentTimeMillis();
    return handle.execute(
            """
        INSERT INTO harvest VALUES (?, '', 0, 0, ?, ?, 0, '')
        ON CONFLICT (source) DO UPDATE SET started = excluded.started, held_until = excluded.held_until""",
            source,
            now,
            now + HOLD.toMillis())
        > 0;
  }

  void renew(String source) {
    update("held_until = ?", System.currentTimeMillis() + HOLD.toMillis(), source);
  }

  void completed(String source, String request, Instant since, boolean full) {
    update(
        "request = ?, since = ?, last_full = CASE WHEN ? = 1 THEN started ELSE last_full END",
        request,
        since.toEpochMilli(),
        full ? 1 : 0,
        source);
  }

  void ended(String source, boolean failed, String outcome) {
    update("held_until = 0, failed = ?, outcome = ?", failed ? 1 : 0, Text.clean(outcome), source);
  }

  private void update(String changes, Object... values) {
    write(handle -> handle.execute("UPDATE harvest SET " + changes + " WHERE source = ?", values));
  }

  private <T> T write(Function<Handle, T> work) {
    return HarvestWriteLock.take(() -> store.database().write(work));
  }
}
