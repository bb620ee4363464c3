package org.waypost.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.waypost.config.DatabaseSettings;

/** A migrated database schema with its connection pool, in a SQLite file or in PostgreSQL. */
public final class Database implements AutoCloseable {
  private static final int CONNECTIONS = 12;
  private static final int TIMEOUT_MS = 2000;
  private static final int LONGEST_QUERY_MS = 30_000;
  private static final long MIGRATION_LOCK = "waypost".hashCode();
  private static final Object MIGRATING = new Object();

  /** A read through plain JDBC, for the paths on which every microsecond counts. */
  interface Quick<T> {
    T run(Connection connection) throws SQLException;
  }

  private final String schema;
  private final String name;
  private final boolean sqlite;
  private final HikariDataSource pool;
  private final Jdbi jdbi;

  private Database(String schema, boolean sqlite, String name, HikariDataSource pool) {
    this.schema = schema;
    this.sqlite = sqlite;
    this.name = name;
    this.pool = pool;
    jdbi = Jdbi.create(pool);
  }

  /**
   * Opens or creates it: in PostgreSQL if that is given, else as {@code SCHEMA.db} in the folder.
   */
  public static Database open(String schema, @Nullable DatabaseSettings postgres, Path folder) {
    String name = postgres == null ? file(schema, folder).toString() : postgres.toString();
    HikariConfig config = postgres == null ? sqlite(file(schema, folder)) : postgres(postgres);
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(TIMEOUT_MS);
    config.setValidationTimeout(TIMEOUT_MS / 2);
    config.setInitializationFailTimeout(-1);
    Database database = new Database(schema, postgres == null, name, new HikariDataSource(config));
    try {
      database.migrate(folder);
      return database;
    } catch (IOException | FlywayException | JdbiException e) {
      database.close();
      throw new StoreException("cannot open the database " + name, e);
    }
  }

  public static Path file(String schema, Path folder) {
    return folder.resolve(schema + ".db");
  }

  private static HikariConfig sqlite(Path file) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    config.addDataSourceProperty("journal_mode", "WAL");
    config.addDataSourceProperty("journal_size_limit", Integer.toString(64 << 20));
    config.addDataSourceProperty("busy_timeout", Integer.toString(TIMEOUT_MS));
    config.addDataSourceProperty("mmap_size", Long.toString(16L << 30));
    config.addDataSourceProperty("jdbc.get_generated_keys", "false");
    return config;
  }

  private static HikariConfig postgres(DatabaseSettings settings) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(settings.url());
    config.setUsername(settings.user());
    config.setPassword(settings.password());
    config.addDataSourceProperty("reWriteBatchedInserts", "true");
    config.addDataSourceProperty("socketTimeout", Integer.toString(LONGEST_QUERY_MS / 1000));
    config.addDataSourceProperty("connectTimeout", "5");
    return config;
  }

  private void migrate(Path folder) throws IOException {
    Flyway flyway =
        Flyway.configure()
            .dataSource(pool)
            .locations("classpath:org/waypost/store/" + schema)
            .table(schema + "_migrations")
            // PostgreSQL holds both schemas, so the second finds tables there already.
            .baselineOnMigrate(!sqlite)
            .baselineVersion("0")
            // A database that a later release has migrated is refused.
            .ignoreMigrationPatterns(new String[0])
            .placeholders(
                Map.of(
                    "compact", sqlite ? "WITHOUT ROWID" : "", "key", sqlite ? "INTEGER" : "BIGINT"))
            .load();
    // Two first commands may start together, and Flyway's own lock does not cover its first step.
    if (!sqlite) {
      jdbi.useHandle(
          handle -> {
            handle.execute("SELECT pg_advisory_lock(?)", MIGRATION_LOCK);
            try {
              flyway.migrate();
            } finally {
              handle.execute("SELECT pg_advisory_unlock(?)", MIGRATION_LOCK);
            }
          });
      return;
    }
    Files.createDirectories(folder);

    synchronized (MIGRATING) {
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve(schema + ".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        flyway.migrate();
      }
    }
  }

  public <T> T read(Function<Handle, T> query) {
    try {
      return jdbi.withHandle(query::apply);
    } catch (JdbiException e) {
      throw failure(e);
    }
  }

  <T> T quickly(Quick<T> query) {
    try (Connection connection = pool.getConnection()) {
      if (!sqlite) connection.setNetworkTimeout(Runnable::run, TIMEOUT_MS);
      return query.run(connection);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Runs queries against a consistent snapshot, while others go on writing. */
  public <T> T snapshot(Function<Handle, T> query) {
    return read(
        handle ->
            handle.inTransaction(
                transaction -> {
                  if (!sqlite) {
                    transaction.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
                  }
                  return query.apply(transaction);
                }));
  }

  /**
   * Runs a transaction. Only one at a time writes to this schema, across all processes and nodes.
   */
  public <T> T write(Function<Handle, T> work) {
    return write(() -> {}, work);
  }

  /**
   * As {@link #write(Function)}, and calls {@code waiting} every few seconds while another writer
   * holds the lock.
   */
  public <T> T write(Runnable waiting, Function<Handle, T> work) {
    return read(
        handle -> {
          try {
            while (!begin(handle)) waiting.run();
            T result = work.apply(handle);
            handle.commit();
            return result;
          } finally {
            if (handle.isInTransaction()) handle.rollback();
            if (sqlite) handle.execute("PRAGMA cache_size = -2000");
          }
        });
  }

  private boolean begin(Handle handle) {
    handle.begin();
    try {
      if (sqlite) {
        // A large cache is needed because an import writes to pages all over the key index.
        handle.execute("PRAGMA cache_size = -200000");
        handle.execute("DELETE FROM " + schema + "_migrations WHERE 0");
      } else {
        handle.execute("SET LOCAL lock_timeout = " + TIMEOUT_MS);
        handle.execute("LOCK TABLE " + schema + "_migrations IN SHARE UPDATE EXCLUSIVE MODE");
      }
      return true;
    } catch (JdbiException e) {
      boolean busy =
          e.getCause() instanceof SQLException cause
              && (sqlite ? cause.getErrorCode() == 5 : "55P03".equals(cause.getSQLState()));
      if (!busy) throw e;
      handle.rollback();
      return false;
    }
  }

  private StoreException failure(Exception cause) {
    return new StoreException("cannot use the database " + name, cause);
  }

  @Override
  public void close() {
    pool.close();
  }
}
