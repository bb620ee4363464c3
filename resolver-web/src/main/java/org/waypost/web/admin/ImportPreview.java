package org.waypost.web.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.ImportReport;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Phrase;

/** An import's report, with its first records. */
public record ImportPreview(ImportReport report, List<Line> lines) {
  private static final int MOST_LINES = 100;

  record Line(RegistryRecord item, ImportReport.Outcome outcome) {}

  static ImportPreview of(Runnable waiting, Function<BatchImport.Listener, ImportReport> run) {
    List<Line> lines = new ArrayList<>();
    ImportReport report =
        run.apply(
            new BatchImport.Listener() {
              @Override
              public void registered(RegistryRecord item, ImportReport.Outcome outcome) {
                if (lines.size() < MOST_LINES) {
                  lines.add(new Line(item, outcome));
                }
              }

              @Override
              public void waiting() {
                waiting.run();
              }
            });
    return new ImportPreview(report, lines);
  }

  public Phrase summary() {
    return report.errors() > 0
        ? Phrase.of("import.refused", report.errors())
        : Phrase.of(
            "import.summary",
            report.of(ImportReport.Outcome.NEW),
            report.of(ImportReport.Outcome.UPDATED),
            report.of(ImportReport.Outcome.UNCHANGED),
            report.warnings());
  }
}
