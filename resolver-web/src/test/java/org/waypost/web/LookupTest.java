package org.waypost.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.SiteTest;
import org.waypost.StandInServer;

class LookupTest extends SiteTest {
  private static final String BY_DOI = "https://acme.example/doi/10.5555/abc";
  private static final String HELD = "id=doi:10.5555/abc&issn=1234-5679&date=2019";

  private final StandInServer outside =
      new StandInServer().on("/works/10.5555/abc", RecordedReplies.CROSSREF);

  @AfterEach
  void stopOutside() {
    outside.close();
  }

  private void start(int budget, String... services) throws IOException {
    String listed =
        Stream.of(services)
            .map(name -> name + ": {url: '" + outside.url() + "'}")
            .collect(Collectors.joining(", "));
    site.start(
        "proxy: {type: ezproxy, url: 'https://p.example/login', skip-hosts: [acme.example]}\n"
            + "lookups: {email: a@library.example, budget-ms: "
            + budget
            + ", tokens: {ads: s3cret}, services: {"
            + listed
            + "}}");
  }

  private void start() throws IOException {
    start(20_000, "crossref", "datacite", "pubmed", "unpaywall", "arxiv", "ads");
  }

  private static List<String> urls(JsonNode result) {
    return result.get("services").findValuesAsText("url");
  }

  @Test
  void aBareDoiIsCompletedOnceForAllWhoAsk() throws Exception {
    start(20_000, "crossref");
    outside.hold();
    List<CompletableFuture<HttpResponse<String>>> readers =
        Stream.generate(() -> site.getLater("/api/resolve?id=doi:10.5555/ABC")).limit(8).toList();
    eventually(() -> !outside.calls.isEmpty());
    outside.release();
    assertThat(readers).allSatisfy(reader -> assertThat(reader.join().body()).contains(BY_DOI));
    assertThat(site.resolve("id=doi:10.5555/abc").get("citation").toString())
        .contains(
            "\"atitle\":\"Tides & CO2 in ports\"",
            "\"date\":\"2019-03\"",
            "\"epage\":\"19\"",
            "\"aulast\":\"Roy\"")
        .doesNotContain("retracted");
    assertThat(outside.calls).containsExactly("/works/10.5555/abc?mailto=a@library.example");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pmid:111", "arXiv:1701.00001v2", "bibcode:2019HarSt..30....7R"})
  void otherIdentifiersLeadToTheDoiAndTheLibrarysCopy(String id) throws Exception {
    outside
        .on("id=111", RecordedReplies.PUBMED.formatted(outside.url()))
        .on("id_list=1701.00001", RecordedReplies.ARXIV)
        .on("/v1/search", RecordedReplies.ADS);
    start();
    JsonNode result = site.resolve("id=" + id);
    assertThat(urls(result)).startsWith(BY_DOI).noneMatch(url -> url.contains("PMC9"));
    assertThat(result.at("/citation/date").asText()).startsWith("2019");
    assertThat(outside.calls)
        .noneMatch(call -> call.contains(".dtd"))
        .allMatch(call -> call.contains("s3cret") == call.startsWith("/v1/search"));
  }

  @Test
  void dataCiteStandsBehindCrossrefAndAMissIsNoFailure() throws Exception {
    outside.on("/dois/10.5555/set", RecordedReplies.DATACITE);
    start();
    JsonNode result = site.resolve("id=doi:10.5555/set");
    assertThat(result.at("/citation/title").asText()).isEqualTo("Tide tables");
    assertThat(result.findValuesAsText("code")).containsExactly("lookup-completed");
  }

  @Test
  void whatTheSourceSentWins() throws Exception {
    start();
    assertThat(
            site.resolve("id=doi:10.5555/abc&date=2018&issue=1&aulast=Le+Roy")
                .get("citation")
                .toString())
        .contains(
            "\"date\":\"2018\"", "\"issue\":\"1\"", "\"aulast\":\"Le Roy\"", "\"volume\":\"30\"");
  }

  @Test
  void openCopiesAreLabelledAndNeitherProxiedNorTakenForThePublishedOne() throws Exception {
    outside.on("/v2/", RecordedReplies.UNPAYWALL);
    site.holdings("acme", "Other|2434-561X|https://acme.example/o|1990");
    start();
    Document page = site.page("/sfxmenu?id=doi:10.5555/abc&sfx.directlink=on");
    assertThat(page.select(".answer a").eachAttr("href"))
        .containsExactly("https://repo.example/1.pdf", "https://preprints.example/1");
    assertThat(page.select(".answer").text())
        .containsSubsequence(
            "Port University", "Accepted manuscript", "preprints.example", "Preprint");
  }

  @Test
  void aCopyOfAnotherWorkIsDropped() throws Exception {
    outside
        .on("id=111", RecordedReplies.PUBMED.formatted(""))
        .on("/v2/", RecordedReplies.UNPAYWALL.replace("10.5555/abc", "10.5555/other"));
    start();
    JsonNode result = site.resolve("id=pmid:111");
    assertThat(result.findValuesAsText("type")).doesNotContain("open-access");
    assertThat(result.findValuesAsText("code")).contains("lookup-mismatch");
  }

  @Test
  void theDoiOfAnotherWorkIsShownUpAndNotLinkedBy() throws Exception {
    outside.on("/v2/", RecordedReplies.UNPAYWALL);
    site.holdings("other", "Marsh Review|2434-561X|https://acme.example/marsh|1990");
    start();
    Document page =
        site.page(
            "/sfxmenu?id=doi:10.5555/abc&issn=2434-561X&atitle=Salt&date=2001&volume=4&spage=9");
    assertThat(page.select("h1").text()).isEqualTo("Salt");
    assertThat(page.select("article > .notice").text())
        .contains("DOI", "another work", "Tides & CO2");
    assertThat(page.select("a[href^=https]").eachAttr("href"))
        .startsWith("https://acme.example/find?v=4&p=9")
        .noneMatch(url -> url.contains("10.5555") || url.contains("repo.example"));
    assertThat(page.select("a, .Z3988").outerHtml()).doesNotContain("10.5555");
  }

  @Test
  void aRetractedArticleGetsAWarningInsteadOfARedirect() throws Exception {
    outside.on("/works/", RecordedReplies.CROSSREF.replace("correction", "retraction"));
    start();
    assertThat(
            site.page("/sfxmenu?id=doi:10.5555/abc&sfx.directlink=on")
                .select(".alarm + .answer .button")
                .attr("href"))
        .isEqualTo(BY_DOI);
  }

  @Test
  void aDoiIsSearchedForOnlyWhenItGivesADeeperLink() throws Exception {
    outside.on(
        "/works?",
        "{\"message\": {\"items\": ["
            + RecordedReplies.WORK.replace("Roy", "Reviewer").replace("/abc", "/review")
            + ","
            + RecordedReplies.WORK
            + "]}}");
    start();
    String cited = "atitle=Tides+and+CO2+in+Ports&aulast=Roy&date=2019&issn=";
    site.resolve(cited + "1234-5679&volume=30&spage=7");
    site.resolve(cited + "2434-561X");
    assertThat(outside.calls).isEmpty();
    assertThat(urls(site.resolve(cited + "1234-5679"))).startsWith(BY_DOI);
  }

  @Test
  void aLateAnswerIsAnnouncedAndThenOffered() throws Exception {
    start(300, "crossref");
    outside.hold();
    Document page = site.page("/sfxmenu?" + HELD);
    assertThat(page.select(".button").attr("href")).isEqualTo(BY_DOI);
    assertThat(page.select(".why").text()).contains("Crossref", "did not answer in time");
    outside.release();
    eventually(
        () ->
            site.page(page.select("a:contains(Look again)").attr("href"))
                .select("h1")
                .text()
                .startsWith("Tides"));
    assertThat(outside.calls).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"503,1,status 503", "200,1,could not be read", "200,5000000,larger than 4 MB"})
  void aServiceThatKeepsFailingIsLeftAloneWhileHoldingsStillAnswer(
      int status, int length, String cause) throws Exception {
    outside.on("/works/", status, "x".repeat(length));
    start(20_000, "crossref");
    assertThat(site.resolve(HELD).toString()).contains(BY_DOI, "lookup-failed", cause);
    for (int i = 0; i < 4; i++) site.resolve(HELD);
    assertThat(site.resolve(HELD).toString()).contains(BY_DOI, "keeps failing");
    assertThat(outside.calls).hasSize(5);
  }

  @Test
  void aBareIdentifierThatCannotBeLookedUpSaysSoAndOffersAnotherTry() throws Exception {
    outside.on("efetch", 503, "");
    start();
    Document page = site.page("/sfxmenu?id=pmid:111");
    assertThat(page.select(".answer h2").text()).isEqualTo("We could not look this up just now");
    assertThat(page.select("a:contains(Look again)").attr("href"))
        .isEqualTo("/sfxmenu?id=pmid%3A111&sfx.directlink=off");
  }

  @Test
  void retryAfterIsObeyed() throws Exception {
    outside.on("/works/", 429, "", "Retry-After", "600");
    start(20_000, "crossref");
    site.resolve(HELD);
    assertThat(site.resolve("id=doi:10.5555/next").findValuesAsText("code"))
        .contains("lookup-failed");
    assertThat(outside.calls).hasSize(1);
  }

  @Test
  void nothingIsCalledUntilLookupsHaveTheirOwnEmail() throws Exception {
    site.start(
        "library: {email: a@library.example}\nlookups: {services: {crossref: {url: '"
            + outside.url()
            + "'}}}");
    assertThat(urls(site.resolve("id=doi:10.5555/abc"))).startsWith("https://doi.org/10.5555/abc");
    assertThat(outside.calls).isEmpty();
  }
}
