package org.waypost.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.waypost.registry.record.RegistryRecord;

/** Reads records through plain JDBC, which is several times as quick as Jdbi for a single row. */
final class RecordRows {
  private static final String SELECT =
      """
      SELECT r.number, r.serial, r.id, r.registrant, r.collection, r.origin, r.metadata, r.withdrawn,
        r.created, (SELECT visible FROM change WHERE number = r.change)
      FROM record r\s""";

  private RecordRows() {}

  /** Selects records; {@code rest} is the SQL that follows {@code FROM record r}. */
  static List<RegistryRecord> items(Connection connection, String rest, Collection<?> values)
      throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(SELECT + rest)) {
      int position = 0;
      for (Object value : values) query.setObject(++position, value);
      try (ResultSet rows = query.executeQuery()) {
        List<RegistryRecord> items = new ArrayList<>();
        while (rows.next()) items.add(item(rows));
        return items;
      }
    }
  }

  static List<RegistryRecord> items(Handle handle, String rest, Collection<?> values) {
    try {
      return items(handle.getConnection(), rest, values);
    } catch (SQLException e) {
      throw new StoreException("cannot read the database", e);
    }
  }

  private static RegistryRecord item(ResultSet row) throws SQLException {
    long visible = row.getLong(10);
    return new RegistryRecord(
        row.getLong(1),
        row.getLong(2),
        row.getString(3),
        row.getString(4),
        row.getString(5),
        row.getString(6),
        MetadataJson.read(row.getBytes(7)),
        row.getString(8),
        Instant.ofEpochMilli(row.getLong(9)),
        visible == 0 ? Instant.now() : Instant.ofEpochMilli(visible));
  }

  /** An SQL list with a placeholder for each value, such as {@code (?,?,?)}. */
  static String marks(Collection<?> values) {
    return values.isEmpty() ? "(NULL)" : "(" + "?,".repeat(values.size() - 1) + "?)";
  }
}
