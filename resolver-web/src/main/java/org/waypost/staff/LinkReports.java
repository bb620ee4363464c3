package org.waypost.staff;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.waypost.store.Database;

/** Stores and lists readers' reports of links that did not work. */
public record LinkReports(Database database) {
  /**
   * One target's reports.
   *
   * @param links how many different links the open ones are about
   */
  public record Group(
      String target, long open, long links, long lastWeek, long all, Instant latest) {}

  public record Stored(long number, LinkReport report, boolean settled) {}

  public void add(LinkReport report) {
    database.write(
        handle ->
            handle.execute(
                "INSERT INTO problem SELECT coalesce(max(number), 0) + 1, ?, ?, ?, ?, ?, ?, ?, ?, 0 FROM problem",
                report.when().toEpochMilli(),
                report.target(),
                report.packageId(),
                report.link(),
                report.openUrl(),
                report.title(),
                report.kind().name(),
                report.comment()));
  }

  /** Counts the reports of each target, the one with the most open reports first. */
  public List<Group> byTarget() {
    return database.read(
        handle ->
            handle
                .select(
                    """
        SELECT target, sum(1 - settled), count(DISTINCT CASE WHEN settled = 0 THEN link END),
          count(CASE WHEN made > ? THEN 1 END), count(*), max(made)
        FROM problem GROUP BY target ORDER BY 2 DESC, 6 DESC""",
                    Instant.now().minus(Duration.ofDays(7)).toEpochMilli())
                .map(
                    (row, context) ->
                        new Group(
                            row.getString(1),
                            row.getLong(2),
                            row.getLong(3),
                            row.getLong(4),
                            row.getLong(5),
                            Instant.ofEpochMilli(row.getLong(6))))
                .list());
  }

  /** A page of one target's reports, the latest first. */
  public List<Stored> of(String target, long before, int most) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT * FROM problem WHERE target = ? AND number < ? ORDER BY number DESC LIMIT ?",
                    target,
                    before,
                    most)
                .map(
                    (row, context) ->
                        new Stored(
                            row.getLong("number"),
                            new LinkReport(
                                Instant.ofEpochMilli(row.getLong("made")),
                                target,
                                row.getString("package"),
                                row.getString("link"),
                                row.getString("openurl"),
                                row.getString("title"),
                                LinkReport.Kind.valueOf(row.getString("kind")),
                                row.getString("comment")),
                            row.getInt("settled") > 0))
                .list());
  }

  /**
   * Marks reports as dealt with. It takes a range of numbers, so that a report which came in
   * meanwhile stays open.
   */
  public int settle(String target, long first, long last) {
    return database.write(
        handle ->
            handle.execute(
                "UPDATE problem SET settled = 1 WHERE target = ? AND number BETWEEN ? AND ? AND settled = 0",
                target,
                first,
                last));
  }

  public void expire(Instant before) {
    database.write(
        handle -> handle.execute("DELETE FROM problem WHERE made < ?", before.toEpochMilli()));
  }
}
