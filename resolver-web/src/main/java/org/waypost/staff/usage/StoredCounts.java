package org.waypost.staff.usage;

import static java.util.stream.Collectors.joining;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.store.Database;
import org.waypost.store.StoreException;

/** The counts in the database. */
public record StoredCounts(Database database) {
  /** The sum of a counter over some days. */
  public record Line(String name, String detail, Counts counts) {}

  private static final String SUMS =
      "sum(requests), sum(fulltext), sum(clicks) FROM tally WHERE day BETWEEN ? AND ? AND kind ";

  void add(CountBatch batch) {
    database.write(
        handle -> {
          if (handle.execute(
                  "INSERT INTO tally_batch VALUES (?, ?) ON CONFLICT DO NOTHING",
                  batch.id(),
                  LocalDate.now(ZoneId.systemDefault()).toEpochDay())
              == 0) {
            return 0;
          }
          try (PreparedStatement insert =
              handle
                  .getConnection()
                  .prepareStatement(
                      """
          INSERT INTO tally VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (kind, day, name, detail) DO UPDATE SET
            requests = tally.requests + excluded.requests, fulltext = tally.fulltext + excluded.fulltext,
            clicks = tally.clicks + excluded.clicks""")) {
            for (CountBatch.Row row : batch.rows()) {
              insert.setString(1, row.key().kind().name());
              insert.setInt(2, row.key().day());
              insert.setString(3, row.key().name());
              insert.setString(4, row.key().detail());
              insert.setLong(5, row.counts().requests());
              insert.setLong(6, row.counts().withFulltext());
              insert.setLong(7, row.counts().clicks());
              insert.addBatch();
            }
            return insert.executeBatch().length;
          } catch (SQLException e) {
            throw new StoreException("cannot write the statistics", e);
          }
        });
  }

  void expire(LocalDate before, LocalDate today) {
    database.write(
        handle -> {
          for (CounterKind kind : CounterKind.values()) {
            if (kind.expires) {
              handle.execute(
                  "DELETE FROM tally WHERE kind = ? AND day < ?", kind.name(), before.toEpochDay());
            }
          }
          return handle.execute(
              "DELETE FROM tally_batch WHERE day < ?", today.minusDays(30).toEpochDay());
        });
  }

  /** The most requested first. */
  public List<Line> lines(LocalDate from, LocalDate to, int most, CounterKind... kinds) {
    String names = Stream.of(kinds).map(kind -> "'" + kind.name() + "'").collect(joining(", "));
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT name, detail, "
                        + SUMS
                        + "IN ("
                        + names
                        + ") GROUP BY name, detail ORDER BY 3 DESC, 1, 2 LIMIT ?",
                    from.toEpochDay(),
                    to.toEpochDay(),
                    most)
                .map(
                    (row, context) ->
                        new Line(
                            row.getString(1),
                            row.getString(2),
                            new Counts(row.getLong(3), row.getLong(4), row.getLong(5))))
                .list());
  }

  /** The days that had any request, in order, each named by its date. */
  public List<Line> days(LocalDate from, LocalDate to) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT day, " + SUMS + "= 'TOTAL' GROUP BY day ORDER BY day",
                    from.toEpochDay(),
                    to.toEpochDay())
                .map(
                    (row, context) ->
                        new Line(
                            LocalDate.ofEpochDay(row.getInt(1)).toString(),
                            "",
                            new Counts(row.getLong(2), row.getLong(3), row.getLong(4))))
                .list());
  }
}
