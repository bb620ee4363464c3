package org.waypost.registry.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.Waiting.eventually;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.harvest.StandInRepository.error;
import static org.waypost.registry.harvest.StandInRepository.page;
import static org.waypost.registry.harvest.StandInRepository.record;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waypost.registry.search.SearchQuery;
import org.waypost.store.RecordStore;

/** What a run asks a repository for, and which faults it survives. */
class HarvestRunTest extends HarvestSourceTest {
  @Test
  void laterRunsAskByTheRepositorysGranularityAndAFullOneFindsSilentDeletions() throws Exception {
    repository
        .on("ListRecords", page("", record("one", ""), record("two", "")))
        .on(
            "Identify",
            "<OAI-PMH><Identify><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify></OAI-PMH>");
    configureSource(", set: 'a:b', republish: true");
    harvest();
    repository
        .on("ListRecords", page("", record("one", "")))
        .on("from=2026-03-03", 422, error("noRecordsMatch"))
        .on("from=2026-03-03T05:06:07Z", error("badArgument"));
    assertThat(harvest()).isEqualTo("r: 0 new, 0 updated, 0 deleted");
    assertThat(repository.calls).last().asString().endsWith("set=a:b&from=2026-03-03");
    assertThat(fullRun()).contains("1 deleted");
    configureSource(", republish: true");
    assertThat(library.oai("verb=ListRecords&metadataPrefix=oai_dc&set=r"))
        .contains("oai:r.example:one", "status=\"deleted\"");
    assertThat(HarvestRun.forget(library.store(), "r")).isEqualTo(1);
  }

  @Test
  void busyExpiredAndLoopingRepositoriesAreSurvived() throws Exception {
    repository
        .on("ListRecords", page("t", record("one", "")))
        .on("resumptionToken=t", 503, "", "Retry-After", "1");
    List<String> notices = new ArrayList<>();
    HarvestRun.Progress tokenExpiresMeanwhile =
        new HarvestRun.Progress() {
          @Override
          public void after(long records, long size) {}

          @Override
          public void waiting(String notice) {
            notices.add(notice);
            repository
                .on("ListRecords", page("u", record("one", "")))
                .on("resumptionToken=t", 400, error("badResumptionToken"))
                .on("resumptionToken=u", page("", record("two", "")));
          }
        };
    assertThat(run(false, tokenExpiresMeanwhile))
        .hasToString("r: 2 new, 0 updated, 0 deleted (full run)");
    assertThat(notices).containsExactly("r: it is busy; waiting 1 s");
    repository.on("resumptionToken=u", page("u", record("two", "")));
    assertThat(failedFullRun()).contains("FAILED", "loop", "0 deleted");
  }

  @Test
  void aBrokenRecordCostsNeitherItsNeighboursNorItsEarlierState() throws Exception {
    repository.on("ListRecords", page("", record("one", "")));
    harvest();
    repository.on(
        "ListRecords",
        page("", record("two", ""), record("one", "<p><br></p>"), record("three", "")));
    assertThat(fullRun()).contains("2 new, 0 updated, 0 deleted, 1 without", "oai:r.example:one");
  }

  @Test
  void aWebPageIsAWrongUrlAtFirstAndAPassingFaultLater() throws Exception {
    String html = "<!DOCTYPE html><html><body>Welcome</body></html>";
    repository.on("ListRecords", html);
    assertThat(failedHarvest()).contains("FAILED", "check the url");
    repository.on("ListRecords", page("t", record("one", ""))).on("resumptionToken=t", html);
    assertThat(failedHarvest()).contains("FAILED").doesNotContain("check the url");
    assertThat(repository.calls).filteredOn(call -> call.endsWith("Token=t")).hasSize(3);
  }

  @Test
  void aPastedUrlGivesItsSetAndNoOtherArgument() throws Exception {
    repository.on("ListRecords", page("t", record("one", ""))).on("resumptionToken=t", page(""));
    library.configure(
        StandInRepository.source(repository, "")
            .replace(
                "Identify", "ListRecords&set=a%3Ab&from=2020-01-01&until=2021-01-01&identifier=x"));
    harvest();
    assertThat(repository.calls)
        .containsExactly(
            "/oai?site=1&verb=ListRecords&metadataPrefix=oai_dc&set=a:b",
            "/oai?site=1&verb=ListRecords&resumptionToken=t");
  }

  @Test
  void aSourceCannotTakeTheNameOfAnOwnCollection() throws Exception {
    library.load(books(1), options().collection("r")).ok();
    repository.on("ListRecords", page("", record("one", "")));
    configureSource(", name: Elsewhere");
    assertThat(failedHarvest()).contains("FAILED", "another id", "0 new");
    assertThat(library.oai("verb=ListSets")).contains("<setName>r<");
  }

  @Test
  void waitingSourcesHoldUpNoOther() throws Exception {
    repository.on("/busy", 503, "", "Retry-After", "600").on("/fine", page("", record("one", "")));
    library.configure(
        Stream.of("busy1", "busy2", "busy3", "busy4", "fine")
            .map(id -> "  - {id: %s, url: '%s/%1$s', every: 1h}\n".formatted(id, repository.url()))
            .collect(Collectors.joining("", "harvest:\n", "")));
    RecordStore store = library.store();
    try (HarvestScheduler scheduler =
        new HarvestScheduler(library::settings, library.registry(), false)) {
      scheduler.start();
      eventually(() -> store.all().findAny().isPresent());
      assertThat(library.titles(SearchQuery.Filter.COLLECTION, "fine")).containsExactly("one");
      assertThat(store.all()).hasSize(1);
    }
  }
}
