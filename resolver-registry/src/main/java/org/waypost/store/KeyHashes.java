package org.waypost.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/** The hashes of all stored keys. */
public record KeyHashes(Database database) {
  private static final int PAGE = 50_000;

  public long count() {
    return database.read(
        handle -> handle.select("SELECT count(*) FROM record_key").mapTo(Long.class).one());
  }

  /** Reads a page at a time, because PostgreSQL's driver would hold a whole result in memory. */
  public void forEach(LongConsumer each) {
    long[] page = page(">=", Long.MIN_VALUE);
    while (page.length > 0) {
      LongStream.of(page).forEach(each);
      page = page(">", page[page.length - 1]);
    }
  }

  private long[] page(String comparison, long from) {
    return database.quickly(
        connection -> {
          try (PreparedStatement select =
              connection.prepareStatement(
                  "SELECT hash FROM record_key WHERE hash "
                      + comparison
                      + " ? ORDER BY hash LIMIT "
                      + PAGE)) {
            select.setLong(1, from);
            LongStream.Builder hashes = LongStream.builder();
            try (ResultSet rows = select.executeQuery()) {
              while (rows.next()) hashes.add(rows.getLong(1));
            }
            return hashes.build().toArray();
          }
        });
  }
}
