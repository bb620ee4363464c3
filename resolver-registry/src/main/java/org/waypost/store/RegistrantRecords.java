package org.waypost.store;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.waypost.registry.record.RegistryRecord;

/** Queries for one registrant's records, collections and categories. */
public record RegistrantRecords(RecordStore store, String registrant) {
  /** A collection or category, with its count of records that are not withdrawn. */
  public record Group(String name, long records) {}

  /**
   * Lists the registrants. Each query seeks to the next one in the index, so the table is not
   * scanned.
   */
  public static List<String> registrants(RecordStore store) {
    return store
        .database()
        .read(
            handle ->
                Stream.iterate(
                        after(handle, ""),
                        Optional::isPresent,
                        code -> after(handle, code.orElseThrow()))
                    .flatMap(Optional::stream)
                    .toList());
  }

  private static Optional<String> after(Handle handle, String code) {
    return handle
        .select(
            "SELECT registrant FROM record WHERE registrant > ? ORDER BY registrant LIMIT 1", code)
        .mapTo(String.class)
        .findOne();
  }

  /** A page of records whose serial is below the given one, the last changed first. */
  public List<RegistryRecord> before(long serial, boolean onlyWithdrawn, int most) {
    return store.select(
        "WHERE r.registrant = ? AND r.serial < ?"
            + (onlyWithdrawn ? " AND r.withdrawn IS NOT NULL" : "")
            + " ORDER BY r.serial DESC LIMIT "
            + most,
        List.of(registrant, serial));
  }

  public List<Group> groups() {
    return store
        .database()
        .read(
            handle ->
                handle
                    .select(
                        """
        SELECT s.name, count(*) FROM record_set s JOIN member m ON m.spec = s.spec JOIN record r ON r.serial = m.serial
        WHERE s.source = '' AND r.registrant = ? AND r.withdrawn IS NULL GROUP BY s.name ORDER BY s.name""",
                        registrant)
                    .map((row, context) -> new Group(row.getString(1), row.getLong(2)))
                    .list());
  }
}
