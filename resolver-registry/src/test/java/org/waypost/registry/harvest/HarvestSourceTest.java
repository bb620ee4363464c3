package org.waypost.registry.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.waypost.StandInServer;
import org.waypost.config.Settings;
import org.waypost.registry.EachDatabaseTest;

/** Gives each test a repository to harvest, as the source "r". */
abstract class HarvestSourceTest extends EachDatabaseTest {
  @AutoClose final StandInServer repository = new StandInServer();

  @BeforeEach
  void nameSource() throws IOException {
    configureSource("");
  }

  void configureSource(String more) throws IOException {
    library.configure(StandInRepository.source(repository, more));
  }

  HarvestRun.Outcome run(boolean full, HarvestRun.Progress progress) {
    Settings settings = library.settings();
    return new HarvestRun(library.store(), settings, settings.harvest().get(0), progress).run(full);
  }

  /** The summary of a run that must not fail. */
  String harvest() {
    return summary(false, false);
  }

  /** The summary of a full run that must not fail. */
  String fullRun() {
    return summary(true, false);
  }

  String failedHarvest() {
    return summary(false, true);
  }

  String failedFullRun() {
    return summary(true, true);
  }

  private String summary(boolean full, boolean fails) {
    HarvestRun.Outcome outcome = run(full, (records, size) -> {});
    assertThat(outcome.failed()).as(outcome.toString()).isEqualTo(fails);
    return outcome.toString();
  }
}
