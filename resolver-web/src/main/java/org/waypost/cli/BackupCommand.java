package org.waypost.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.waypost.config.Settings;
import org.waypost.registry.record.PersistentIds;
import org.waypost.staff.StaffStore;
import org.waypost.store.Database;
import org.waypost.store.DatabaseBackup;
import org.waypost.store.FileStore;
import org.waypost.store.RecordStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description =
        "Copies the database and the files to a new folder, and prints its path. Safe while serving.")
final class BackupCommand extends BaseCommand {
  static final List<String> SCHEMAS = List.of(RecordStore.SCHEMA, StaffStore.SCHEMA);

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "A new or empty folder. Default: one under backups in the data folder.")
  @Nullable Path destination;

  @Override
  public Integer call() {
    Settings settings = settings();
    List<String> schemas =
        SCHEMAS.stream()
            .filter(
                schema -> settings.database() != null || Files.exists(Database.file(schema, data)))
            .toList();
    if (schemas.isEmpty()) {
      throw new CommandFailure(
          "there is nothing to back up in " + data + "; name the data folder with --data");
    }
    Path folder =
        (destination != null
                ? destination
                : data.resolve("backups").resolve(PersistentIds.stamp("waypost", clock.instant())))
            .toAbsolutePath()
            .normalize();
    // The folder gets its final name last, so that an unfinished backup is never taken for a whole
    // one.
    Path part =
        folder.resolveSibling(folder.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      if (Files.exists(folder)
          && !(Files.isDirectory(folder) && FileUtils.isEmptyDirectory(folder.toFile()))) {
        throw new CommandFailure(folder + " is there already; name a new or empty folder");
      }
      for (String schema : schemas) {
        try (Database from = Database.open(schema, settings.database(), data);
            Database to = Database.open(schema, null, part)) {
          DatabaseBackup.copy(from, to, to);
        }
      }
      List<String> missing =
          copyFiles(part, RecordStore.filesOf(settings, data), part.resolve("files"));
      Files.move(part, folder, StandardCopyOption.REPLACE_EXISTING);
      out().println(folder);
      return report(missing, err());
    } catch (IOException e) {
      throw new CommandFailure("cannot write the backup to " + folder + " (" + e + ")");
    } finally {
      FileUtils.deleteQuietly(part.toFile());
    }
  }

  /** Copies the files, and returns those that the backup's records name but that are missing. */
  static List<String> copyFiles(Path backup, Path from, Path to) throws IOException {
    if (!Files.exists(Database.file(RecordStore.SCHEMA, backup))) {
      return List.of();
    }
    try (RecordStore copy = RecordStore.open(null, backup, to)) {
      return DatabaseBackup.copyFiles(copy, new FileStore(from), copy.files());
    }
  }

  static int report(List<String> missing, PrintWriter err) {
    missing.forEach(
        file -> err.println("waypost: all else was copied, but this file is missing: " + file));
    return missing.isEmpty() ? 0 : 1;
  }
}
