package org.waypost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.harvest.StandInRepository.page;
import static org.waypost.registry.harvest.StandInRepository.record;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.StandInServer;
import org.waypost.registry.harvest.StandInRepository;

class HarvestCommandTest extends RegistryTest {

  @AutoClose private final StandInServer repository = new StandInServer();

  private String source() {
    return SETTINGS + StandInRepository.source(repository, "");
  }

  @Test
  void aRunThatBreaksOffKeepsWhatItHadAndTheNextDoublesNothing() throws Exception {
    repository
        .on("ListRecords", page("a/b+c", record("one", "")))
        .on("resumptionToken=a/b+c", 404, "gone");
    site.settings(source() + "  - {id: fine, url: '" + repository.url() + "/fine'}\n");
    repository.on("/fine", page("", record("one", "")));
    Commands.Run run = site.run("harvest");
    assertThat(run.refusal()).endsWith(": r\n");
    assertThat(run.out())
        .contains("r: FAILED, it answered with status 404", "Kept so far: 1 new", "fine: 1 new")
        .contains(repository.url() + "/oai?site=1&verb=ListRecords&resumptionToken=a%2Fb%2Bc");
    repository.on("resumptionToken=a/b+c", page("", record("two", "")));
    assertThat(site.run("harvest", "r").ok())
        .containsExactly("r: 1 new, 0 updated, 0 deleted (full run)");
    assertThat(repository.calls)
        .noneMatch(call -> call.contains("from="))
        .first()
        .asString()
        .startsWith("/oai?site=1&verb=ListRecords");
  }

  @Test
  void forgettingAnUnknownSourceIsRefusedBeforeAnyIsForgotten() throws Exception {
    repository.on("ListRecords", page("", record("one", "")));
    site.settings(source()).run("harvest").ok();
    site.settings(SETTINGS);
    assertThat(site.run("harvest", "--forget", "r", "typo").refusal()).contains("typo");
    assertThat(site.run("harvest", "--forget", "r").ok()).containsExactly("r: 1 taken out");
  }

  @Test
  void onlyAFullRunWithdrawsAndEachWaitIsToldOf() throws Exception {
    repository.on("ListRecords", page("", record("one", ""), record("two", "")));
    site.settings(source()).run("harvest").ok();
    repository.on("ListRecords", page("", record("one", "")));
    assertThat(site.run("harvest").ok()).containsExactly("r: 0 new, 0 updated, 0 deleted");
    assertThat(site.run("harvest", "--full").out()).contains("1 deleted");
    repository.on("ListRecords", 503, "", "Retry-After", "0");
    assertThat(site.run("harvest").refusal()).contains("r: it is busy; waiting 1 s");
  }
}
