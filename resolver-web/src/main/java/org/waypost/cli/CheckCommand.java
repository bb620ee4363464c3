package org.waypost.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.waypost.holdings.Problem;
import org.waypost.text.Text;
import org.waypost.upkeep.CheckReport;
import org.waypost.upkeep.CheckReport.PackageReport;
import org.waypost.upkeep.ConfigurationCheck;
import org.waypost.web.api.Json;
import org.waypost.web.api.ProblemJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Checks settings, holdings and the targets' examples. Exits with 1 on errors.")
final class CheckCommand extends BaseCommand {
  private static final int VALUES_QUOTED = 5;

  private record Report(List<PackageReport> packages, List<ProblemJson> problems) {}

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--all", description = "List every bad value, not only the first few of a kind.")
  boolean all;

  @Override
  public Integer call() {
    CheckReport report =
        ConfigurationCheck.run(
            loader(),
            requireNonNullElse(today, LocalDate.now(clock)),
            all ? Integer.MAX_VALUE : VALUES_QUOTED);
    if (json) {
      out()
          .println(
              Json.of(
                  new Report(
                      report.packages(),
                      report.problems().stream().map(ProblemJson::of).toList())));
    } else {
      print(report);
    }
    return report.hasErrors() ? 1 : 0;
  }

  private void print(CheckReport report) {
    for (Problem problem : report.problems()) {
      out().println(Text.key(problem.severity()) + ": " + problem);
    }
    if (!report.problems().isEmpty()) out().println();
    if (!report.packages().isEmpty()) table(report.packages());
    long errors = report.problems().stream().filter(Problem::isError).count();
    out()
        .printf(
            "Targets: %d, with %d examples. Errors: %d. Warnings: %d.%n",
            report.targets(), report.examples(), errors, report.problems().size() - errors);
  }

  private void table(List<PackageReport> packages) {
    int width =
        packages.stream()
            .mapToInt(each -> each.id().length())
            .reduce("Package".length(), Math::max);
    String row = "%-" + width + "s %9s %9s %9s %12s %8s%n";
    out().printf("%" + (width + 43) + "s%n", "Article-level links");
    out().printf(row, "Package", "Rows", "Journals", "with DOI", "without DOI", "No link");
    for (PackageReport each : packages) {
      out()
          .printf(
              row,
              each.id(),
              each.rows(),
              each.journals(),
              share(each.deepWithDoi(), each.journals()),
              share(each.deepWithoutDoi(), each.journals()),
              each.unlinked());
    }
    out().println();
  }

  private static String share(int part, int whole) {
    return whole == 0 ? "-" : 100L * part / whole + "%";
  }
}
