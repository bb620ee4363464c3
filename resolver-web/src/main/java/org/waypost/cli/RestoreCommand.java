package org.waypost.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.waypost.config.Settings;
import org.waypost.store.Database;
import org.waypost.store.DatabaseBackup;
import org.waypost.store.RecordStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Copies a backup into an empty data folder or database.")
final class RestoreCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR", description = "A folder that 'waypost backup' wrote.")
  Path backup = Path.of("");

  @Override
  public Integer call() {
    Settings settings = settings();
    List<String> schemas =
        BackupCommand.SCHEMAS.stream()
            .filter(schema -> Files.exists(Database.file(schema, backup)))
            .toList();
    if (schemas.isEmpty()) {
      throw new CommandFailure(backup + " is no backup: it has neither registry.db nor staff.db");
    }
    for (String schema : schemas) {
      try (Database from = Database.open(schema, null, backup);
          Database to = Database.open(schema, settings.database(), data)) {
        DatabaseBackup.requireEmpty(to, from);
      }
    }
    try {
      // The files are copied first, so that a running server never has a record without its files.
      List<String> missing =
          BackupCommand.copyFiles(
              backup, backup.resolve("files"), RecordStore.filesOf(settings, data));
      for (String schema : schemas) {
        try (Database from = Database.open(schema, null, backup);
            Database to = Database.open(schema, settings.database(), data)) {
          DatabaseBackup.copy(from, to, from);
        }
      }
      err().println("Restored " + backup + ".");
      return BackupCommand.report(missing, err());
    } catch (IOException e) {
      throw new CommandFailure("cannot copy the files (" + e + ")");
    }
  }
}
