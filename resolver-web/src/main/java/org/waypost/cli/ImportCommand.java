package org.waypost.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.FieldMapping;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.importer.ImportRemark;
import org.waypost.registry.importer.ImportReport;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordStore;
import org.waypost.store.StoreException;
import org.waypost.text.Charsets;
import org.waypost.text.Text;
import org.waypost.yaml.NameSuggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Registers a batch of records, and prints their identifiers.")
final class ImportCommand extends BaseCommand {
  enum Scheme {
    LIPS,
    CADAL
  }

  @Parameters(
      paramLabel = "FILE",
      description = "Dublin Core, DOAJ or METS XML, CSV or xlsx, or a zip of them.")
  Path file = Path.of("");

  @Option(
      names = "--registrant",
      required = true,
      paramLabel = "CODE",
      description = "Whose records they are.")
  String registrant = "";

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description = "The collection that they join.")
  String collection = "";

  @Option(
      names = "--scheme",
      paramLabel = "lips|cadal",
      description = "The kind of new identifiers. Default: lips.")
  Scheme scheme = Scheme.LIPS;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "One of the registrant's own formats, or the path of its YAML file.")
  @Nullable String format;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "Such as Big5 or GBK, if it is not found rightly.")
  @Nullable String charset;

  @Option(
      names = "--category",
      paramLabel = "NAME",
      description = "A category such as History/Ming; may be repeated.")
  List<String> categories = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "digital|physical",
      description = "Whether addresses open the objects, or their catalogue records.")
  ObjectLocation.@Nullable Kind kind;

  @Option(
      names = "--forthcoming",
      negatable = true,
      description = "Mark them as not yet published, or as published.")
  @Nullable Boolean forthcoming;

  @Option(
      names = "--export",
      negatable = true,
      description = "Allow or forbid their export to DOAJ. New records allow it.")
  @Nullable Boolean exportable;

  @Option(names = "--dry-run", description = "Say what would happen, and change nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    Path folder = folder();
    Settings settings = Setup.read(folder).settings();
    ImportOptions options = options(folder, settings);
    if (!Files.exists(file)) {
      throw new CommandFailure("there is no file " + file);
    }
    Path scratch = Files.createTempDirectory("waypost-import");
    boolean useScratchStore = dryRun && !RecordStore.exists(settings, data);
    try (RecordStore store =
        useScratchStore
            ? RecordStore.open(null, scratch, scratch)
            : RecordStore.open(settings, data)) {
      // The identifiers wait in a file: they are printed only after the commit, and there may be
      // millions.
      Path identifiers = scratch.resolve("identifiers");
      ImportReport report = run(store, RecordAddresses.of(settings, ""), options, identifiers);
      if (report.errors() == 0) {
        Files.copy(identifiers, main().out());
      }
      summarise(report);
      return report.errors() == 0 ? 0 : 1;
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private ImportOptions options(Path folder, Settings settings) {
    if (!PersistentIds.isRegistrant(registrant)) {
      throw misuse(
          "--registrant must be up to 32 ASCII letters, digits and underscores, such as 000005");
    }
    if (scheme == Scheme.CADAL
        && !collection.isEmpty()
        && !PersistentIds.isCadalCollection(collection)) {
      throw misuse(
          "with --scheme cadal, --collection must be ASCII letters and digits, such as Book or Book.Ming");
    }
    if (settings.isSource(collection)) {
      throw new CommandFailure(
          "the collection '" + collection + "' is a source of harvests; choose another name");
    }
    Charset named = charset == null ? null : Charsets.named(charset);
    if (charset != null && named == null) {
      throw misuse("--charset must be a character set such as Big5, GBK or windows-1252");
    }
    return new ImportOptions(
        registrant,
        Text.clean(collection),
        scheme == Scheme.CADAL,
        format == null ? FieldMapping.STANDARD : mapping(folder, format),
        named,
        categories.stream().map(Text::clean).filter(name -> !name.isEmpty()).toList(),
        kind,
        forthcoming,
        exportable,
        dryRun);
  }

  private FieldMapping mapping(Path folder, String name) {
    if (name.matches("(?i).*\\.ya?ml")) {
      return FieldMapping.read(Path.of(name));
    }
    List<String> known = FieldMapping.names(folder, registrant);
    if (!known.contains(name)) {
      throw new CommandFailure(
          NameSuggestion.unknown("format", name, known)
              + " (formats are in "
              + FieldMapping.file(folder, registrant, "NAME")
              + ")");
    }
    return FieldMapping.read(FieldMapping.file(folder, registrant, name));
  }

  private ImportReport run(
      RecordStore store, RecordAddresses addresses, ImportOptions options, Path identifiers)
      throws IOException {
    Runnable waiting = waiting();
    try (Writer out = Files.newBufferedWriter(identifiers);
        ProgressDisplay progress = ProgressDisplay.open("Importing", err())) {
      ImportReport report =
          new BatchImport(
                  store,
                  addresses,
                  options,
                  new BatchImport.Listener() {
                    @Override
                    public void progress(double share, long records) {
                      progress.show(share, records);
                    }

                    @Override
                    public void registered(RegistryRecord item, ImportReport.Outcome outcome) {
                      try {
                        out.write(
                            (dryRun && outcome == ImportReport.Outcome.NEW ? "(new)" : item.id())
                                + System.lineSeparator());
                      } catch (IOException e) {
                        throw new StoreException("cannot write to " + identifiers, e);
                      }
                    }

                    @Override
                    public void waiting() {
                      waiting.run();
                    }
                  })
              .run(file, file.toString(), false, who());
      if (report.errors() == 0) {
        progress.show(1, report.records());
      }
      return report;
    }
  }

  private void summarise(ImportReport report) {
    report.remarks().stream()
        .sorted(Comparator.comparing(ImportRemark::error))
        .forEach(remark -> err().println((remark.error() ? "error: " : "warning: ") + remark));
    long unshown = report.errors() + report.warnings() - report.remarks().size();
    if (unshown > 0) {
      err().println("There are " + unshown + " more such messages.");
    }
    if (report.errors() > 0) {
      err().println("waypost: nothing was imported. Errors: " + report.errors() + ".");
      return;
    }
    err()
        .printf(
            "%sNew: %d. Updated: %d. Unchanged: %d. Warnings: %d.%n",
            dryRun ? "Dry run, so nothing was stored. " : "",
            report.of(ImportReport.Outcome.NEW),
            report.of(ImportReport.Outcome.UPDATED),
            report.of(ImportReport.Outcome.UNCHANGED),
            report.warnings());
    if (report.unsure() > 0) {
      err()
          .printf(
              "Records that do not say whether their address opens the object itself: %d. They are offered as uncertain until they are imported with --kind digital or --kind physical.%n",
              report.unsure());
    }
  }
}
