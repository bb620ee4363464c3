package org.waypost.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.citation.Titles;

/** Every view of the holdings knows the same titles and copies. */
class TitleIndexTest extends SiteTest {
  @BeforeEach
  void stock() throws Exception {
    site.holdings(
            "archive",
            "Port Economics: PE|2434-561X|https://archive.example/old|1933|1960",
            "Port Economics|2434-561X|https://archive.example/new|1998")
        .holdings("gather_2025", "Port economics|2434-561X|https://gather.example/pe|2010")
        .start("packages: [{file: 'gather_*.txt', sfx-id: 77}]");
  }

  @Test
  void theAzListHasTheTitleOnceWithALinkForEachPlatform() throws Exception {
    JsonNode titles = site.json("/api/titles?q=port+economics").get("titles");
    assertThat(titles).hasSize(1);
    assertThat(titles.at("/0/copies").findValuesAsText("coverage"))
        .containsExactly("1933 to 1960 and 1998 to present", "2010 to present");
    assertThat(site.page("/az?q=2434-561X").select(".platforms a").eachAttr("href"))
        .containsExactly("https://archive.example/new", "https://gather.example/pe");
  }

  @Test
  void sfxXmlStatesAllRunsOfACopyAndKeepsTheIdOfAPackageNamedWithAStar() throws Exception {
    Document xml = site.page("/sfxmenu?issn=2434-561X&sfx.response_type=multi_obj_xml");
    assertThat(xml.select("coverage_statement").eachText())
        .containsExactly(
            "Available from 1933 until 1960. Available from 1998", "Available from 2010");
    assertThat(xml.select("target_service_id").eachText()).contains("77");
  }

  @Test
  void scholarGetsOneItemForTheTitle() throws Exception {
    assertThat(
            site.get("/scholar/holdings-1.xml")
                .body()
                .lines()
                .filter(line -> line.contains("2434-561X")))
        .singleElement()
        .asString()
        .contains("1933", "1998", "2010");
  }

  @Test
  void theReportsCountATitleOnceHoweverItWasCited() throws Exception {
    site.get("/sfxmenu?genre=journal&title=Port+Economics:+PE");
    site.get("/sfxmenu?issn=2434-561X&title=Port+Econ.");
    site.close();
    JsonNode usage = new ObjectMapper().readTree(site.run("report", "usage", "--json").out());
    assertThat(usage.get("titles").findValuesAsText("requests")).containsExactly("2");
  }

  @Test
  void aMistypedTitleLeadsToTheSameArticleInTheNearestJournal() throws Exception {
    String suggestion =
        site.page("/sfxmenu?genre=article&title=Harbuor+Studies&date=2019&volume=30&spage=7")
            .select(".similar a")
            .attr("href");
    assertThat(site.page(suggestion).select("a.button").attr("href")).isEqualTo(TestSite.LINK);
    assertThat(
            site.page("/sfxmenu?genre=article&title=Alpine+Review")
                .select("main a[href^='/az?q=Alpine']"))
        .hasSize(1);
  }

  @Test
  void aTitleOfCommonWordsIsSuggestedAmongHundredsThatShareOne() throws Exception {
    String[] rows =
        Stream.concat(
                IntStream.range(0, 300)
                    .boxed()
                    .flatMap(
                        n -> Stream.of("Annals " + n + " England", "Annals " + n + " Medicine")),
                Stream.of("Medicine in England"))
            .map(title -> title + "||https://many.example/|1990")
            .toArray(String[]::new);
    site.holdings("many", rows);
    eventually(
        () ->
            site.page("/sfxmenu?genre=article&title=Medicnie+in+England")
                .select(".similar a")
                .eachText()
                .contains("Medicine in England"));
  }

  @Test
  void aRequestThatIsMovedToThePoolIsAnsweredAndCountedOnce() throws Exception {
    eventually(Titles::isChineseLoaded);
    assertThat(site.page("/sfxmenu?issn=1234-5679&&issn=2434-561X").select("article")).hasSize(2);
    site.close();
    assertThat(
            new ObjectMapper()
                .readTree(site.run("report", "usage", "--json").out())
                .get("requests")
                .asInt())
        .isEqualTo(2);
  }
}
