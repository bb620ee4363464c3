package org.waypost.cli;

import java.util.ArrayList;
import java.util.List;
import org.waypost.config.HarvestSource;
import org.waypost.config.Settings;
import org.waypost.registry.harvest.HarvestLog;
import org.waypost.registry.harvest.HarvestRun;
import org.waypost.store.RecordStore;
import org.waypost.yaml.NameSuggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "harvest",
    description = "Harvests the OAI-PMH repositories in the settings. Exits with 1 if any fails.")
final class HarvestCommand extends BaseCommand {
  @Parameters(paramLabel = "ID", description = "The sources to harvest. Default: all.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--full",
      description = "Ask for everything, and withdraw the records that have silently gone.")
  boolean full;

  @Option(names = "--forget", description = "Take the named sources' records out instead.")
  boolean forget;

  @Override
  public Integer call() {
    Settings settings = settings();
    List<String> known = settings.harvest().stream().map(HarvestSource::id).toList();
    if (forget) return forget(settings, known);
    if (known.isEmpty()) {
      throw new CommandFailure("the settings have no source; list repositories under 'harvest'");
    }
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new CommandFailure(NameSuggestion.unknown("source", id, known));
      }
    }
    if (offline) throw new CommandFailure("nothing was harvested, because of --offline");
    List<String> failed = new ArrayList<>();
    try (RecordStore store = RecordStore.open(settings, data)) {
      for (HarvestSource source : settings.harvest()) {
        if (!ids.isEmpty() && !ids.contains(source.id())) continue;
        HarvestRun.Outcome outcome;
        try (ProgressDisplay progress = ProgressDisplay.open(source.id(), err())) {
          outcome = new HarvestRun(store, settings, source, shownBy(progress)).run(full);
        }
        out().println(outcome);
        if (outcome.failed()) failed.add(source.id());
      }
    }
    if (!failed.isEmpty()) {
      throw new CommandFailure(
          "these sources failed, and the next run takes them up again: "
              + String.join(", ", failed));
    }
    return 0;
  }

  private HarvestRun.Progress shownBy(ProgressDisplay bar) {
    return new HarvestRun.Progress() {
      @Override
      public void after(long records, long size) {
        bar.show(size == 0 ? 0 : Math.min(1, records / (double) size), records);
      }

      @Override
      public void waiting(String notice) {
        err().println(notice);
      }
    };
  }

  private int forget(Settings settings, List<String> known) {
    if (ids.isEmpty()) throw misuse("name the sources to forget");
    try (RecordStore store = existingStore(settings)) {
      for (String id : ids) {
        // A source that was removed from the settings is still known from the harvest log.
        if (!settings.isSource(id) && new HarvestLog(store).of(id).started() == 0) {
          throw new CommandFailure(NameSuggestion.unknown("source", id, known));
        }
      }
      ids.forEach(id -> out().println(id + ": " + HarvestRun.forget(store, id) + " taken out"));
    }
    return 0;
  }
}
