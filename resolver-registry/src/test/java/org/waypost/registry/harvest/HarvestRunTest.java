package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestSite;
import org.waypost.cli.Commands;

class HarvestTest extends HarvestingTest {
  private static List<String> held(TestSite library) throws Exception {
    return library
        .json("/api/records?size=500")
        .get("records")
        .valueStream()
        .map(
            each ->
                Stream.of(
                        "title",
                        "creators",
                        "journal",
                        "issns",
                        "volume",
                        "issue",
                        "spage",
                        "epage",
                        "date")
                    .map(key -> each.path(key).toString())
                    .collect(Collectors.joining(" ")))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oai_dc", "mods"})
  void oneWaypostFollowsAnotherThroughChangesAndWithdrawals(String format) throws Exception {
    try (TestSite first = otherSite("{}")) {
      List<String> ids =
          first
              .write("a.csv", books(250))
              .run("import", first.path("a.csv").toString(), "--registrant", "a")
              .ok();
      first.start("{}");
      site.start(
          SETTINGS
              + "harvest: [{id: first, url: '"
              + first.url("/oai")
              + "', every: 1s, format: "
              + format
              + "}]\n");
      eventually(() -> held(site).size() == 250);
      first
          .write("a.csv", books(252).replace("Book 7,", "Renamed,"))
          .run("import", first.path("a.csv").toString(), "--registrant", "a")
          .ok();
      first
          .write("a.xml", ARTICLE)
          .run("import", first.path("a.xml").toString(), "--registrant", "a")
          .ok();
      first.run("withdraw", ids.get(3), ids.get(200)).ok();
      eventually(() -> held(first).size() == 251 && held(site).equals(held(first)));
      assertThat(offers("issn=2434-561X&volume=40&spage=481"))
          .singleElement()
          .asString()
          .startsWith(
              "fulltext article "
                  + (format.equals("mods")
                      ? "https://journal.example/481.pdf"
                      : first.url("/id/a-")));
      assertThat(site.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc").body())
          .contains("noRecordsMatch");
      site.close();
    }
  }

  @Test
  void aRunThatBreaksOffKeepsWhatItHadAndTheNextDoublesNothing() throws Exception {
    repository
        .on("ListRecords", page("a/b+c", record("one", "")))
        .on("resumptionToken=a/b+c", 404, "gone");
    site.settings(source("") + "  - {id: fine, url: '" + repository.url() + "/fine'}\n");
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
  void laterRunsAskByTheRepositorysGranularityAndAFullOneFindsSilentDeletions() throws Exception {
    repository
        .on("ListRecords", page("", record("one", ""), record("two", "")))
        .on(
            "Identify",
            "<OAI-PMH><Identify><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify></OAI-PMH>");
    site.settings(source(", set: 'a:b', republish: true")).run("harvest").ok();
    repository
        .on("ListRecords", page("", record("one", "")))
        .on("from=2026-03-03", 422, error("noRecordsMatch"))
        .on("from=2026-03-03T05:06:07Z", error("badArgument"));
    assertThat(site.run("harvest").ok()).containsExactly("r: 0 new, 0 updated, 0 deleted");
    assertThat(repository.calls).last().asString().endsWith("set=a:b&from=2026-03-03");
    assertThat(site.run("harvest", "--full").out()).contains("1 deleted");
    site.start(source(", republish: true"));
    assertThat(site.get("/oai?verb=ListRecords&metadataPrefix=oai_dc&set=r").body())
        .contains("oai:r.example:one", "status=\"deleted\"");
    assertThat(site.run("harvest", "--forget", "r").ok()).containsExactly("r: 1 taken out");
  }

  @Test
  void busyExpiredAndLoopingRepositoriesAreSurvived() throws Exception {
    repository
        .on("ListRecords", page("t", record("one", "")))
        .on("resumptionToken=t", 503, "", "Retry-After", "1");
    site.settings(source(""));
    CompletableFuture<Commands.Run> run = CompletableFuture.supplyAsync(() -> site.run("harvest"));
    eventually(() -> repository.calls.size() >= 2);
    repository
        .on("ListRecords", page("u", record("one", "")))
        .on("resumptionToken=t", 400, error("badResumptionToken"))
        .on("resumptionToken=u", page("", record("two", "")));
    assertThat(run.join().ok()).containsExactly("r: 2 new, 0 updated, 0 deleted (full run)");
    assertThat(run.join().err()).contains("r: it is busy; waiting 1 s");
    repository.on("resumptionToken=u", page("u", record("two", "")));
    assertThat(site.run("harvest", "--full").out()).contains("FAILED", "loop", "0 deleted");
  }

  @Test
  void onlyARecordWithFullTextIsOfferedAsSuch() throws Exception {
    String ojs =
        "<identifier>https://j.example/article/view/%d</identifier><source>J; Vol. 2 No. 3 (2015); %1$d-99</source><source>2434-561X</source><source>10.5555/issue</source>";
    repository.on(
        "ListRecords",
        page(
            "",
            record(
                "galley",
                ojs.formatted(5) + "<relation>https://j.example/article/view/5/8</relation>"),
            record("bare", ojs.formatted(7)),
            record(
                "closed",
                "<identifier>https://r.example/9.pdf</identifier><rights>info:eu-repo/semantics/embargoedAccess</rights>"),
            record(
                "eprint",
                "<identifier>https://r.example/1/a.pdf</identifier><identifier>Roy, A (2010) eprint. Gulf Review, 64 (9). pp. 750-1. ISSN 0143-005X</identifier><relation>10.5555/e</relation>")));
    site.start(source("")).run("harvest").ok();
    eventually(() -> titles("collection=r").size() == 4);
    assertThat(offers("issn=2434-561X&volume=2&spage=5"))
        .containsExactly("fulltext article https://j.example/article/view/5");
    assertThat(offers("issn=2434-561X&volume=2&spage=7"))
        .containsExactly("abstract article https://j.example/article/view/7");
    assertThat(offers("id=oai:r.example:closed"))
        .containsExactly("abstract book https://r.example/9.pdf");
    assertThat(offers("issn=0143-005X&volume=64&spage=750"))
        .isEqualTo(offers("id=doi:10.5555/e"))
        .containsExactly("fulltext article https://r.example/1/a.pdf");
    assertThat(offers("id=doi:10.5555/issue")).isEmpty();
    assertThat(offers("issn=0143-005X")).isEmpty();
  }

  @Test
  void aBrokenRecordCostsNeitherItsNeighboursNorItsEarlierState() throws Exception {
    repository.on("ListRecords", page("", record("one", "")));
    site.settings(source("")).run("harvest").ok();
    repository.on(
        "ListRecords",
        page("", record("two", ""), record("one", "<p><br></p>"), record("three", "")));
    assertThat(site.run("harvest", "--full").ok())
        .singleElement()
        .asString()
        .contains("2 new, 0 updated, 0 deleted, 1 without", "oai:r.example:one");
  }

  @Test
  void aWebPageIsAWrongUrlAtFirstAndAPassingFaultLater() throws Exception {
    String html = "<!DOCTYPE html><html><body>Welcome</body></html>";
    repository.on("ListRecords", html);
    assertThat(site.settings(source("")).run("harvest").out()).contains("FAILED", "check the url");
    repository.on("ListRecords", page("t", record("one", ""))).on("resumptionToken=t", html);
    assertThat(site.run("harvest").out()).contains("FAILED").doesNotContain("check the url");
    assertThat(repository.calls).filteredOn(call -> call.endsWith("Token=t")).hasSize(3);
  }

  @Test
  void aPastedUrlGivesItsSetAndNoOtherArgument() throws Exception {
    repository.on("ListRecords", page("t", record("one", ""))).on("resumptionToken=t", page(""));
    site.settings(
            source("")
                .replace(
                    "Identify",
                    "ListRecords&set=a%3Ab&from=2020-01-01&until=2021-01-01&identifier=x"))
        .run("harvest")
        .ok();
    assertThat(repository.calls)
        .containsExactly(
            "/oai?site=1&verb=ListRecords&metadataPrefix=oai_dc&set=a:b",
            "/oai?site=1&verb=ListRecords&resumptionToken=t");
  }

  @Test
  void aSourceCannotTakeTheNameOfAnOwnCollection() throws Exception {
    load(books(1), "--collection", "r").ok();
    repository.on("ListRecords", page("", record("one", "")));
    site.start(source(", name: Elsewhere"));
    assertThat(site.run("harvest").out()).contains("FAILED", "another id", "0 new");
    assertThat(site.get("/oai?verb=ListSets").body()).contains("<setName>r<");
  }

  @Test
  void forgettingAnUnknownSourceIsRefusedBeforeAnyIsForgotten() throws Exception {
    repository.on("ListRecords", page("", record("one", "")));
    site.settings(source("")).run("harvest").ok();
    site.settings(SETTINGS);
    assertThat(site.run("harvest", "--forget", "r", "typo").refusal()).contains("typo");
    assertThat(site.run("harvest", "--forget", "r").ok()).containsExactly("r: 1 taken out");
  }

  @Test
  void waitingSourcesHoldUpNoOther() throws Exception {
    repository.on("/busy", 503, "", "Retry-After", "600").on("/fine", page("", record("one", "")));
    site.start(
        Stream.of("busy1", "busy2", "busy3", "busy4", "fine")
            .map(id -> "  - {id: %s, url: '%s/%1$s', every: 1h}\n".formatted(id, repository.url()))
            .collect(Collectors.joining("", SETTINGS + "harvest:\n", "")));
    eventually(() -> titles("collection=fine").size() == 1);
    assertThat(titles("")).containsExactly("one");
  }
}
