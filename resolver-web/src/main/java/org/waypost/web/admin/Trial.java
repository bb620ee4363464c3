package org.waypost.web.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.waypost.registry.importer.Import;
import org.waypost.registry.importer.Report;
import org.waypost.registry.record.Item;
import org.waypost.text.Phrase;

/** An import's report, with its first records. */
public record Trial(Report report, List<Line> lines) {
  private static final int MOST_LINES = 100;

  record Line(Item item, Report.Outcome outcome) {}

  static Trial of(Runnable waiting, Function<Import.Listener, Report> run) {
    List<Line> lines = new ArrayList<>();
    Report report =
        run.apply(
            new Import.Listener() {
              @Override
              public void registered(Item item, Report.Outcome outcome) {
                if (lines.size() < MOST_LINES) {
                  lines.add(new Line(item, outcome));
                }
              }

              @Override
              public void waiting() {
                waiting.run();
              }
            });
    return new Trial(report, lines);
  }

  public Phrase summary() {
    return report.errors() > 0
        ? Phrase.of("import.refused", report.errors())
        : Phrase.of(
            "import.summary",
            report.of(Report.Outcome.NEW),
            report.of(Report.Outcome.UPDATED),
            report.of(Report.Outcome.UNCHANGED),
            report.warnings());
  }
}
