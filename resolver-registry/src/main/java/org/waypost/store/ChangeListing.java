package org.waypost.store;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.RegistryRecord;

/**
 * The records of a set in the order of their last change. A record that changes moves to the end,
 * so paging by serial misses none.
 *
 * @param spec the setSpec, or the empty string for all records
 * @param sources the ids of the harvest sources to include, and the empty string for the library's
 *     own records
 */
public record ChangeListing(
    RecordStore store, String spec, List<String> sources, boolean onlyArticles) {
  /** The last serial of the changes that became visible before that millisecond. */
  public static long serialBefore(RecordStore store, long time) {
    if (time > System.currentTimeMillis()) return Long.MAX_VALUE;
    return store
        .database()
        .read(
            handle ->
                handle
                    .select(
                        "SELECT last_serial FROM change WHERE visible < ? ORDER BY visible DESC, last_serial DESC LIMIT 1",
                        time)
                    .mapTo(Long.class)
                    .findOne()
                    .orElse(0L));
  }

  public static Instant earliest(RecordStore store) {
    return store
        .database()
        .read(
            handle ->
                handle
                    .select(
                        "SELECT visible FROM change WHERE visible IS NOT NULL ORDER BY visible LIMIT 1")
                    .mapTo(Long.class)
                    .findOne())
        .map(Instant::ofEpochMilli)
        .orElse(Instant.EPOCH);
  }

  /** Every set that these sources' records have ever been in. */
  public List<OaiSets.Named> sets() {
    return store
        .database()
        .read(
            handle ->
                handle
                    .select(
                        "SELECT spec, min(name) FROM record_set WHERE source IN "
                            + RecordRows.marks(sources)
                            + " GROUP BY spec ORDER BY spec",
                        sources.toArray())
                    .map((row, context) -> new OaiSets.Named(row.getString(1), row.getString(2)))
                    .list());
  }

  public List<RegistryRecord> page(long after, long last, int most) {
    return store.select(
        "WHERE r.serial IN (SELECT serial "
            + members()
            + " ORDER BY serial LIMIT "
            + most
            + ") ORDER BY r.serial",
        values(after, last));
  }

  public long count(long after, long last) {
    return store
        .database()
        .read(
            handle ->
                handle
                    .select("SELECT count(*) " + members(), values(after, last).toArray())
                    .mapTo(Long.class)
                    .one());
  }

  private String members() {
    return "FROM member WHERE spec = ? AND serial > ? AND serial <= ? AND source IN "
        + RecordRows.marks(sources)
        + (onlyArticles ? " AND article = 1" : "");
  }

  private List<Object> values(long after, long last) {
    return Stream.<Object>concat(Stream.of(spec, after, last), sources.stream()).toList();
  }
}
