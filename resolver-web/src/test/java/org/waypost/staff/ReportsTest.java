package org.waypost.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.TestSite;
import org.waypost.config.Setup;

class ReportsTest extends RegistryTest {
  private void ask(int times, String query, String... headers) throws Exception {
    for (int i = 0; i < times; i++) {
      assertThat(site.get("/sfxmenu?" + query, headers).statusCode()).isIn(200, 302);
    }
  }

  /** Stops the server first, which must write what it has counted. */
  private JsonNode report(String... args) throws Exception {
    site.close();
    return new ObjectMapper()
        .readTree(
            String.join(
                "\n",
                site.run(
                        Stream.concat(Stream.of("report", "--json"), Stream.of(args))
                            .toArray(String[]::new))
                    .ok()));
  }

  private static List<String> lines(JsonNode rows, String... fields) {
    return rows.valueStream()
        .map(
            row ->
                Stream.of(fields)
                    .map(field -> row.at("/" + field).asText())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void usageIsByDaySourceTargetAndTitleWithClicks() throws Exception {
    site.start("{}");
    ask(2, "sid=Acme:Index&" + TestSite.ARTICLE);
    ask(1, "sid=Other&sfx.directlink=on&" + TestSite.ARTICLE);
    ask(1, "sid=Other&title=Quays");
    String menu = "/sfxmenu?sid=Acme:Index&" + TestSite.ARTICLE;
    Element link = site.page(menu).expectFirst("a[ping]");
    assertThat(link.attr("href")).isEqualTo(TestSite.LINK);
    assertThat(
            site.post(link.attr("ping"), "PING".getBytes(UTF_8), "Ping-From", site.url(menu))
                .statusCode())
        .isEqualTo(204);
    site.post("/click?link=x~invented", menu.getBytes(UTF_8));

    JsonNode usage = report("usage");
    assertThat(lines(usage.get("days"), "requests", "withFulltext", "clicks"))
        .containsExactly("5 4 2");
    assertThat(lines(usage.get("sources"), "name", "requests", "clicks"))
        .containsExactly("Acme:Index 3 1", "Other 2 1");
    assertThat(lines(usage.get("targets"), "name", "requests", "clicks")).contains("acme 4 2");
    assertThat(lines(usage.get("titles"), "title", "requests", "clicks"))
        .containsExactly("Harbour Studies 4 2", "Quays 1 0");
    assertThat(report("usage", "--to", "2020-01-01").get("requests").asInt()).isZero();
  }

  @Test
  void crawlersAreKeptOutAndNotCounted() throws Exception {
    site.start("{}");
    assertThat(site.get("/robots.txt").body())
        .contains("User-agent: *", "Disallow: /\n")
        .doesNotContain("sfxmenu");
    ask(1, TestSite.ARTICLE, "User-Agent", "Mozilla/5.0 (compatible; Googlebot/2.1)");
    ask(1, TestSite.ARTICLE, "Sec-Purpose", "prefetch");
    ask(
        1,
        TestSite.ARTICLE,
        "User-Agent",
        "Mozilla/5.0 (Linux; Android 13; CUBOT X70) Chrome/120.0");
    assertThat(report("usage").get("requests").asInt()).isEqualTo(1);
  }

  @Test
  void statisticsCanBeTurnedOff() throws Exception {
    site.start("statistics: {enabled: false}");
    assertThat(site.page("/sfxmenu?" + TestSite.ARTICLE).select("a[ping]")).isEmpty();
    assertThat(report("usage").get("requests").asInt()).isZero();
  }

  @Test
  void gapsJoinTheWaysThatOneTitleIsCited() throws Exception {
    site.start("{}");
    ask(2, "issn=2434-561X&title=Quays&date=2001");
    ask(1, "issn=2434561x&date=2002");
    ask(1, "title=QUAYS&date=2002");
    ask(1, "genre=book&isbn=0306406152&title=Silt");
    ask(2, "issn=1234-5679&date=1950");
    ask(5, TestSite.ARTICLE);
    JsonNode gaps = report("gaps");
    assertThat(lines(gaps.get("titles"), "title", "requests")).containsExactly("Quays 4", "Silt 1");
    assertThat(lines(gaps.get("uncovered"), "issns/0", "requests")).containsExactly("1234-5679 2");
  }

  @Test
  void sourcesShowWhatEachSendsAndWhatIsRepaired() throws Exception {
    site.start("{}");
    ask(3, "sid=Sloppy&" + TestSite.ARTICLE.replace("&", "&amp;"));
    ask(1, "sid=Sloppy&issn=1234-5679");
    ask(1, "sid=Tidy&" + TestSite.ARTICLE);
    JsonNode sources = report("sources").get("sources");
    assertThat(lines(sources, "name", "requests", "fields/number", "fields/volume", "fields/title"))
        .containsExactly("Sloppy 4 4 3 ", "Tidy 1 1 1 ");
    assertThat(sources.at("/0/findings").valueStream().map(JsonNode::asInt)).contains(3);
    assertThat(site.run("report", "sources", "--csv").ok().get(1)).startsWith("Sloppy,4,100,0,75,");
  }

  @Test
  void whatifCountsOnlyRequestsThatHadNoOtherCopy() throws Exception {
    site.holdings("archive", "Harbour Studies|1234-5679|https://archive.example/|1950|2000")
        .holdings("twin", "Harbour Studies|1234-5679|https://acme.example/harbour|2015")
        .start("{}");
    ask(1, "issn=1234-5679&date=1960");
    ask(2, "issn=1234-5679&date=1995");
    ask(4, "issn=1234-5679&date=2005");
    ask(8, TestSite.ARTICLE);
    ask(1, "issn=1234-5679&date=1900");
    for (Map.Entry<String, Integer> lost :
        Map.of("acme", 4, "twin", 0, "acme,twin", 12, "archive,acme", 7).entrySet()) {
      assertThat(report("whatif", "--drop", lost.getKey()).get("requestsLost").asInt())
          .as(lost.getKey())
          .isEqualTo(lost.getValue());
    }
    assertThat(site.run("report", "whatif", "--drop", "acne").refusal())
        .contains("did you mean 'acme'");
  }

  @Test
  void overlapIsByTitleAndByYears() throws Exception {
    site.holdings(
            "acme",
            "Harbour Studies|1234-5679|https://a.example/|1990|1999",
            "Quays||https://a.example/q|2000|2001",
            "Silt|2434-561X|https://a.example/s|2000|2004")
        .holdings(
            "archive",
            "Harbor Stud.|12345679|https://b.example/|1950|1994",
            "The Quays||https://b.example/q|1990|2010",
            "Silt|2434-561X||2000|2004|print");
    JsonNode overlap = report("overlap", "--package", "acme");
    assertThat(
            lines(
                overlap.get("packages"),
                "id",
                "titles",
                "uniqueTitles",
                "coveredTitles",
                "years",
                "uniqueYears"))
        .containsExactly("acme 3 1 1 17 10", "archive 2 0 0 66 59");
    assertThat(lines(overlap.get("pairs"), "id", "sharedTitles", "sharedYears"))
        .containsExactly("acme 2 7", "archive 2 7");
    assertThat(lines(overlap.get("titles"), "title", "uniqueYears/0"))
        .containsExactly("Silt 2000-2004", "Harbour Studies 1995-1999", "Quays ");
  }

  @Test
  void aPackageForOneAudienceCoversNoneForAll() throws Exception {
    site.holdings("law", "Harbour Studies|1234-5679|https://law.example/|1990")
        .settings("audiences: [{id: law}]\npackages: [{file: law.txt, audiences: [law]}]");
    assertThat(lines(report("overlap").get("packages"), "id", "uniqueTitles", "coveredTitles"))
        .containsExactly("acme 1 0", "law 0 1");
  }

  @Test
  void aCitationWithTwoJournalsNumbersDoesNotJoinThem() throws Exception {
    site.start("{}");
    ask(3, "issn=0000-0051&title=Quays");
    ask(2, "issn=0000-006X&title=Silt");
    ask(1, "issn=0000-0051&eissn=0000-006X");
    assertThat(lines(report("gaps").get("titles"), "title", "requests"))
        .containsExactly("Quays 4", "Silt 2");
  }

  @Test
  void eachReportIsAPageWithAChartAndCsvInWhichTextStaysText() throws Exception {
    site.account("ann").start("{}");
    ask(1, "sid=%3Dcmd()&title=%3Cscript%3E&date=2001");
    ask(1, "sid=%2Bx&title=%40SUM(1)&date=2001");
    ask(1, TestSite.ARTICLE);
    StaffClient admin = StaffClient.signedIn(site, "ann");
    for (String topic :
        List.of("usage", "gaps", "sources", "overlap&package=acme", "whatif&package=acme")) {
      StaffClient.Reply page = admin.get("/admin/reports?topic=" + topic);
      assertThat(page.page().select(".chart rect")).as(topic).isNotEmpty();
      assertThat(page.page().select("main script")).isEmpty();
      assertThat(page.page().select("a[href*=csv]").eachAttr("href"))
          .as(topic)
          .isNotEmpty()
          .allSatisfy(
              csv ->
                  assertThat(admin.get(csv).body())
                      .contains("\r\n")
                      .doesNotContainPattern("(?m)(^|,)\"?[=+@]")
                      .doesNotContain("<html"));
    }
    assertThat(admin.get("/admin/reports?csv=sources").body()).contains("'=cmd(),1,0,0");
  }

  @Test
  void nothingThatIsStoredOrLoggedNamesAReader() throws Exception {
    site.start("trusted-proxies: [127.0.0.1]");
    ask(
        1,
        "sid=Index%26pid%3Dsecret&pid=secret&req_id=mailto:secret@a.example&" + TestSite.ARTICLE,
        "X-Forwarded-For",
        "192.0.2.77",
        "Cookie",
        "a=secret");
    site.get("/secret");
    assertThat(report("usage").toString() + report("sources"))
        .contains("Index")
        .doesNotContain("secret", "192.0.2.77", "Tides");
    try (Stream<Path> logs = Files.list(site.path("data/logs"))) {
      assertThat(Files.readAllLines(logs.findFirst().orElseThrow()))
          .satisfiesExactlyInAnyOrder(
              line -> assertThat(line).matches("\\S+Z GET /sfxmenu 200 \\d+ fulltext"),
              line -> assertThat(line).matches("\\S+Z GET unknown 404 \\d+ -"));
    }
  }

  @Test
  void oldDetailExpiresAndTotalsStay() throws Exception {
    site.write("data/logs/requests-2020-01-01.log", "old\n").start("{}");
    ask(1, "sid=Index&title=Quays");
    site.close();
    try (StaffStore store =
        new StaffStore(Setup.read(site.path("")).settings(), site.path("data"))) {
      store.database().write(handle -> handle.execute("UPDATE tally SET day = day - 40"));
    }
    assertThat(report("gaps").get("titles")).hasSize(1);
    site.start("statistics: {keep-days: 30}");
    assertThat(report("gaps").get("titles")).isEmpty();
    assertThat(lines(report("usage").get("sources"), "name", "requests"))
        .containsExactly("Index 1");
    assertThat(site.path("data/logs/requests-2020-01-01.log")).doesNotExist();
  }
}
