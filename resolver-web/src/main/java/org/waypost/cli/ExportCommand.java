package org.waypost.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import org.waypost.config.Settings;
import org.waypost.registry.export.ExportSelection;
import org.waypost.registry.export.RecordExport;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.store.RecordStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Writes the library's own records: all, a collection, or a range of issues.")
final class ExportCommand extends BaseCommand {
  @Option(
      names = "--format",
      required = true,
      paramLabel = "doaj|csv|mets",
      description = "mets is a zip with a package for each record.")
  RecordExport.Kind kind = RecordExport.Kind.CSV;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Option(names = "--registrant", paramLabel = "CODE", description = "Only this registrant's.")
  String registrant = "";

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description = "Only this collection or category.")
  String collection = "";

  @Option(names = "--journal", paramLabel = "ISSN|TITLE", description = "Only this journal.")
  String journal = "";

  @Option(
      names = "--from",
      paramLabel = "VOLUME[:ISSUE]",
      description = "The first issue, such as 40:2.")
  String from = "";

  @Option(names = "--to", paramLabel = "VOLUME[:ISSUE]", description = "The last issue.")
  String to = "";

  @Override
  public Integer call() {
    if (!ExportSelection.isIssue(from) || !ExportSelection.isIssue(to)) {
      throw misuse("--from and --to take a volume such as 40, or a volume and issue such as 40:2");
    }
    Settings settings = settings();
    try (RecordStore store = existingStore(settings)) {
      RecordExport export =
          new RecordExport(
              store,
              RecordAddresses.of(settings, ""),
              new ExportSelection(registrant, collection, journal, from, to));
      RecordExport.Count count = export.count(kind);
      if (count.withoutPermission() > 0) {
        err().println("Left out for want of permission: " + count.withoutPermission() + ".");
      }
      if (count.unfit() > 0) {
        err().println("Left out as no article, undated or forthcoming: " + count.unfit() + ".");
      }
      if (count.written() == 0) {
        throw new CommandFailure(
            "there is no record to export; check --collection, --journal, --from and --to");
      }
      if (settings.library().baseUrl() == null && kind != RecordExport.Kind.CSV) {
        err()
            .println(
                "warning: library.base-url is not set, so links to this site lead to 127.0.0.1");
      }
      write(export);
      err().println("Exported: " + count.written() + ".");
    } catch (IOException e) {
      throw new CommandFailure("cannot write the export (" + e + ")");
    }
    return 0;
  }

  private void write(RecordExport export) throws IOException {
    if (output == null) {
      export.write(kind, new BufferedOutputStream(main().out()));
      return;
    }
    // The file gets its final name last, so that a failure leaves no partial export.
    Path part = output.resolveSibling(output.getFileName() + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
        export.write(kind, out);
      }
      Files.move(part, output, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
