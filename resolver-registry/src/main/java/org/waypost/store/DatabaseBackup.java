package org.waypost.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.waypost.yaml.Folders;

/** Copies a database row by row, so that either side may be SQLite or PostgreSQL. */
public final class DatabaseBackup {
  private static final int BATCH = 2000;

  private DatabaseBackup() {}

  /**
   * Copies a snapshot of a schema into an empty one, in one transaction. The tables are listed from
   * {@code sqlite}, whichever of the two is in SQLite.
   */
  public static void copy(Database from, Database to, Database sqlite) {
    List<String> tables = tables(sqlite);
    from.snapshot(
        source ->
            to.write(
                target -> {
                  for (String table : tables) {
                    requireEmpty(target, table);
                    copy(table, source, target.getConnection());
                  }
                  return tables.size();
                }));
  }

  /** Lets a restore of several schemas refuse before it has written any. */
  public static void requireEmpty(Database database, Database sqlite) {
    List<String> tables = tables(sqlite);
    database.read(
        handle -> {
          tables.forEach(table -> requireEmpty(handle, table));
          return tables;
        });
  }

  private static void requireEmpty(Handle handle, String table) {
    if (handle
        .select("SELECT 1 FROM " + table + " LIMIT 1")
        .mapTo(Integer.class)
        .findOne()
        .isPresent()) {
      throw new StoreException(
          "the database is not empty, so nothing was restored; restore into a new data folder or database");
    }
  }

  private static List<String> tables(Database sqlite) {
    return sqlite.read(
        handle ->
            handle
                .select(
                    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE '%migrations'")
                .mapTo(String.class)
                .list());
  }

  private static void copy(String table, Handle source, Connection target) {
    try (Statement query = source.getConnection().createStatement()) {
      query.setFetchSize(BATCH);
      try (ResultSet rows = query.executeQuery("SELECT * FROM " + table)) {
        int width = rows.getMetaData().getColumnCount();
        try (PreparedStatement insert =
            target.prepareStatement(
                "INSERT INTO "
                    + table
                    + " VALUES "
                    + RecordRows.marks(Collections.nCopies(width, "")))) {
          for (long count = 1; rows.next(); count++) {
            for (int i = 1; i <= width; i++) {
              insert.setObject(i, rows.getObject(i));
            }
            insert.addBatch();
            if (count % BATCH == 0) {
              insert.executeBatch();
            }
          }
          insert.executeBatch();
        }
      }
    } catch (SQLException e) {
      throw new StoreException("cannot copy the table " + table, e);
    }
  }

  /** Copies the files that the records name, and returns those that were missing. */
  public static List<String> copyFiles(RecordStore records, FileStore from, FileStore to)
      throws IOException {
    List<String> missing = new ArrayList<>();
    List<Path> folders;
    try (Stream<Path> entries =
        Files.isDirectory(from.folder()) ? Files.list(from.folder()) : Stream.empty()) {
      folders =
          entries.filter(each -> each.getFileName().toString().matches("\\p{XDigit}{2}")).toList();
    }
    // Every stored file is copied, since earlier versions of records name files too.
    for (Path folder : folders) {
      for (Path file : Folders.files(folder)) {
        Path copy = to.folder().resolve(from.folder().relativize(file));
        if (Files.exists(copy) && Files.mismatch(file, copy) < 0) {
          continue;
        }
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    records
        .all()
        .forEach(
            item ->
                item.metadata().files().stream()
                    .filter(file -> !Files.exists(to.path(file)))
                    .forEach(file -> missing.add(item.id() + " " + file.name())));
    return missing;
  }
}
