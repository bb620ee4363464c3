package org.waypost.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.Setup;
import org.waypost.staff.StaffStore;
import org.waypost.staff.report.DisplayTable;
import org.waypost.staff.report.Report;
import org.waypost.staff.report.ReportRequest;
import org.waypost.text.Wording;
import org.waypost.web.api.Json;
import org.waypost.yaml.Folders;
import org.waypost.yaml.NameSuggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Reports on use and holdings.")
final class ReportCommand extends BaseCommand {
  private static final int USUAL_ROWS = 20;

  @Parameters(paramLabel = "usage|gaps|sources|overlap|whatif")
  ReportRequest.Topic topic = ReportRequest.Topic.USAGE;

  @Option(
      names = "--from",
      paramLabel = "YYYY-MM-DD",
      description = "The first day. Default: a year back.")
  @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "YYYY-MM-DD", description = "The last day. Default: today.")
  @Nullable LocalDate to;

  @Option(
      names = "--drop",
      paramLabel = "PACKAGE",
      split = ",",
      description = "For whatif: a package to cancel; may be repeated.")
  List<String> dropped = new ArrayList<>();

  @Option(
      names = "--package",
      paramLabel = "PACKAGE",
      split = ",",
      description = "For overlap: list this package's titles.")
  List<String> listed = new ArrayList<>();

  @Option(names = "--json", description = "Print all of it as JSON.")
  boolean json;

  @Option(names = "--csv", description = "Print the first table, or that of --table, as CSV.")
  boolean csv;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "Print only this table, with all its rows.")
  @Nullable String only;

  @Override
  public Integer call() {
    if (json && (csv || only != null)) {
      throw misuse("--json goes with neither --csv nor --table");
    }
    if (!dropped.isEmpty() && topic != ReportRequest.Topic.WHATIF) {
      throw misuse("--drop is for whatif");
    }
    if (!listed.isEmpty() && topic != ReportRequest.Topic.OVERLAP) {
      throw misuse("--package is for overlap");
    }
    ReportRequest reportRequest =
        ReportRequest.of(topic, from, to, dropped.isEmpty() ? listed : dropped);
    if (reportRequest.from().isAfter(reportRequest.to())) {
      throw misuse("--from is after --to");
    }
    KnowledgeBaseLoader loader = loader();
    try (StaffStore store = new StaffStore(Setup.read(loader.folder()).settings(), data)) {
      if (!store.exists() && topic != ReportRequest.Topic.OVERLAP) {
        err()
            .println(
                "Nothing has been counted in " + data + "; name another data folder with --data.");
      }
      checkPackages(reportRequest, store, loader.folder());
      print(reportRequest.answer(store, loader::load));
    }
    return 0;
  }

  /** Refuses unknown packages, since cancelling a mistyped one would seem to lose nothing. */
  private static void checkPackages(ReportRequest reportRequest, StaffStore store, Path folder) {
    if (reportRequest.packages().isEmpty()) {
      return;
    }
    Set<String> known =
        reportRequest.knownPackages(
            store,
            Folders.files(folder.resolve("holdings")).stream()
                .map(file -> KnowledgeBaseLoader.packageId(file.getFileName().toString())));
    for (String id : reportRequest.packages()) {
      if (!known.contains(id)) {
        throw new CommandFailure(NameSuggestion.unknown("package", id, known));
      }
    }
  }

  private void print(Report report) {
    if (json) {
      out().println(Json.of(report));
      return;
    }
    List<DisplayTable> all = report.tables(Wording.ENGLISH);
    List<DisplayTable> tables =
        all.stream().filter(table -> only == null || table.key().equals(only)).toList();
    if (tables.isEmpty()) {
      throw misuse(
          NameSuggestion.unknown(
              "table", String.valueOf(only), all.stream().map(DisplayTable::key).toList()));
    }
    if (csv) {
      out().print(tables.get(0).csv(Wording.ENGLISH));
      out().flush();
      return;
    }
    out().println(report.summary());
    for (DisplayTable table : tables) {
      if (table.rows().isEmpty()) {
        continue;
      }
      DisplayTable shown = only == null ? table.first(USUAL_ROWS) : table;
      out().printf("%n%s%n%s", table.title(Wording.ENGLISH), TableText.of(shown));
      if (shown.rows().size() < table.rows().size()) {
        out()
            .printf(
                "  and %d more: --table %s%n",
                table.rows().size() - shown.rows().size(), table.key());
      }
    }
  }
}
