package org.waypost.registry.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.harvest.StandInRepository.error;
import static org.waypost.registry.harvest.StandInRepository.page;
import static org.waypost.registry.harvest.StandInRepository.record;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a full run withdraws when its list lacks a record. */
class FullHarvestWithdrawalTest extends HarvestSourceTest {
  private static final String ONE = record("one", "");
  private static final String TWO = record("two", "");

  @BeforeEach
  void holdTwoRecords() {
    repository.on("ListRecords", page("", ONE, TWO));
    harvest();
  }

  private static String single(String record) {
    return "<OAI-PMH><GetRecord>" + record + "</GetRecord></OAI-PMH>";
  }

  private static String sized(String page, int size) {
    return page.replace("<resumptionToken>", "<resumptionToken completeListSize='" + size + "'>");
  }

  @Test
  void aListThatEndsEarlyWithdrawsNothingAndLeavesTheDate() {
    repository.on("ListRecords", sized(page("", ONE), 2).replace("2026-03-04", "2026-05-05"));
    assertThat(fullRun()).contains("0 deleted", "WARNING", "after 1 of 2 records");
    repository.on("ListRecords", page("t", ONE)).on("Token=t", error("noRecordsMatch"));
    assertThat(fullRun()).contains("0 deleted", "WARNING", "noRecordsMatch");
    harvest();
    assertThat(repository.calls).anyMatch(call -> call.endsWith("from=2026-03-03"));
  }

  @Test
  void noRecordsMatchMayEndAListThatHasReachedItsSize() {
    repository.on("ListRecords", sized(page("t", ONE), 1)).on("Token=t", error("noRecordsMatch"));
    assertThat(fullRun()).contains("1 deleted").doesNotContain("WARNING");
  }

  @Test
  void anEmptyListWithdrawsOnlyWhatTheRepositoryDisowns() {
    repository.on("ListRecords", error("noRecordsMatch"));
    assertThat(fullRun()).contains("0 deleted", "WARNING", "empty");
    repository.on("identifier=oai:r.example:two", error("idDoesNotExist"));
    assertThat(fullRun()).contains("1 deleted");
  }

  @Test
  void theBodyOfAServerErrorIsNoList() {
    repository.on("ListRecords", 500, page("", ONE));
    assertThat(failedFullRun()).contains("FAILED", "status 500", "0 deleted");
    repository.on("ListRecords", 503, error("noRecordsMatch"), "Retry-After", "0");
    assertThat(failedFullRun()).contains("FAILED", "status 503", "0 deleted");
  }

  @Test
  void aRecordThatTheListSkippedIsAskedForAndKept() {
    repository
        .on("ListRecords", page("", ONE))
        .on("GetRecord", single(record("two", "<creator>Lee</creator>")));
    assertThat(fullRun()).contains("1 updated, 0 deleted").doesNotContain("WARNING");
    repository.on("GetRecord", 503, "", "Retry-After", "0");
    assertThat(fullRun()).contains("0 deleted", "WARNING", "status 503");
    repository.on("GetRecord", single(TWO.replace("<header>", "<header status='deleted'>")));
    assertThat(fullRun()).contains("1 deleted");
  }

  @Test
  void aRecordThatHasLeftTheSetIsWithdrawnUnlessTheSetIsEmpty() throws Exception {
    String inSet = TWO.replace("</header>", "<setSpec>a:b</setSpec></header>");
    repository
        .on("ListRecords", page("", ONE))
        .on("identifier=oai:r.example:two", single(inSet))
        .on("set=typo", error("noRecordsMatch"));
    configureSource(", set: a");
    assertThat(fullRun()).contains("0 deleted");
    configureSource(", set: typo");
    assertThat(fullRun()).contains("0 deleted", "empty");
    configureSource(", set: c");
    assertThat(fullRun()).contains("1 deleted");
  }

  @Test
  void aListThatLacksManyLiveRecordsIsNotMadeUpForOneByOne() {
    String[] many =
        IntStream.range(0, 80).mapToObj(n -> record("n" + n + "x", "")).toArray(String[]::new);
    repository.on("ListRecords", page("", many));
    assertThat(fullRun()).contains("80 new");
    repository.on("ListRecords", page("", many[0]));
    for (int n = 0; n < many.length; n++) repository.on(":n" + n + "x", single(many[n]));
    repository.calls.clear();
    assertThat(fullRun()).contains("0 deleted", "WARNING", "still has");
    assertThat(repository.calls).hasSizeLessThan(60);
  }
}
