package org.waypost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.PackageSettings;
import org.waypost.config.Setup;
import org.waypost.upkeep.HoldingsDiff;
import org.waypost.upkeep.HoldingsUpdate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "update", description = "Fetches the holdings of the packages that have a url.")
final class UpdateCommand extends BaseCommand {
  private static final int TITLES_LISTED = 50;

  @Parameters(paramLabel = "PACKAGE", description = "Only these packages.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--force",
      description = "Accept a file that has lost a column or over half its rows.")
  boolean force;

  @Option(
      names = "--all",
      description = "List every title that differs, not only the first 50 of a kind.")
  boolean all;

  @Override
  public Integer call() {
    Path folder = folder();
    List<PackageSettings> packages =
        Setup.read(folder).settings().packages().stream()
            .filter(each -> each.url() != null)
            .toList();
    List<String> ids = packages.stream().map(UpdateCommand::id).toList();
    for (String id : only) {
      if (!ids.contains(id)) {
        throw new CommandFailure("'" + id + "' is not a package with a url; those are " + ids);
      }
    }
    if (packages.isEmpty()) {
      out().println("No package has a url, so there is nothing to fetch.");
      return 0;
    }
    if (offline) {
      throw new CommandFailure("--offline forbids the downloads that update makes; leave it out");
    }
    HoldingsUpdate update = new HoldingsUpdate(folder, data, force);
    boolean allDone = true;
    for (PackageSettings each : packages) {
      if (only.isEmpty() || only.contains(id(each))) allDone &= report(id(each), update.run(each));
    }
    return allDone ? 0 : 1;
  }

  private static String id(PackageSettings listed) {
    return KnowledgeBaseLoader.packageId(listed.file());
  }

  private boolean report(String id, HoldingsUpdate.Outcome outcome) {
    if (outcome instanceof HoldingsUpdate.Refused refused) {
      err().println("waypost: " + id + " stays as it is: " + refused.reason());
      return false;
    }
    if (outcome instanceof HoldingsUpdate.Replaced replaced) {
      HoldingsDiff changes = replaced.changes();
      out()
          .printf(
              "%s: %d rows; titles: %d added, %d dropped, %d changed%n",
              id,
              replaced.rows(),
              changes.added().size(),
              changes.dropped().size(),
              changes.changed().size());
      list("added", changes.added());
      list("dropped", changes.dropped());
      list("changed", changes.changed());
    } else {
      out().println(id + ": unchanged");
    }
    return true;
  }

  private void list(String kind, List<String> titles) {
    int listed = all ? titles.size() : Math.min(titles.size(), TITLES_LISTED);
    titles.subList(0, listed).forEach(title -> out().printf("  %-8s %s%n", kind, title));
    if (listed < titles.size()) out().printf("  and %d more %s%n", titles.size() - listed, kind);
  }
}
