package org.waypost.staff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.waypost.config.DatabaseSettings;
import org.waypost.config.Settings;
import org.waypost.store.Database;
import org.waypost.store.StoreException;

/** The database of accounts, reports and statistics. It is made or opened on first use. */
public final class StaffStore implements AutoCloseable {
  public static final String SCHEMA = "staff";
  private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

  private final @Nullable DatabaseSettings postgres;
  private final Path data;
  private volatile @Nullable Database database;
  private @Nullable StoreException failure;
  private Instant failed = Instant.MIN;

  public StaffStore(Settings settings, Path data) {
    this.postgres = settings.database();
    this.data = data;
  }

  /** Whether the database may exist. Asking does not create it. */
  public boolean exists() {
    return postgres != null || Files.exists(Database.file(SCHEMA, data));
  }

  /** Throws a {@link StoreException} if it cannot be opened. */
  public Database database() {
    Database open = database;
    return open != null ? open : opened();
  }

  private synchronized Database opened() {
    if (database != null) {
      return database;
    }
    // Threads that waited behind a failed attempt fail at once, instead of each timing out in turn.
    if (failure != null && failed.plus(RETRY_DELAY).isAfter(Instant.now())) {
      throw failure;
    }
    try {
      database = Database.open(SCHEMA, postgres, data);
      return database;
    } catch (StoreException e) {
      failure = e;
      failed = Instant.now();
      throw e;
    }
  }

  public AuditLog audit() {
    return new AuditLog(database());
  }

  public LinkReports linkReports() {
    return new LinkReports(database());
  }

  @Override
  public void close() {
    Database open = database;
    if (open != null) {
      open.close();
    }
  }
}
