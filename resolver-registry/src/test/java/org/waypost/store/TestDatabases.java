package org.waypost.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;

/** The databases that tests run on. */
public final class TestDatabases {
  private static final String POSTGRES = System.getenv("WAYPOST_TEST_POSTGRES");

  private TestDatabases() {}

  public static List<String> available() {
    if (POSTGRES != null) return List.of("SQLite", "PostgreSQL");
    System.err.println(
        "Testing on SQLite alone: set WAYPOST_TEST_POSTGRES to a JDBC URL for PostgreSQL too.");
    return List.of("SQLite");
  }

  /** The URL of a new, empty one; SQLite needs none. */
  public static String fresh(String kind) throws SQLException {
    if (kind.equals("SQLite")) return "";
    String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    try (Connection connection = DriverManager.getConnection(POSTGRES)) {
      connection.createStatement().execute("CREATE SCHEMA " + schema);
    }
    return POSTGRES + (POSTGRES.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }
}
