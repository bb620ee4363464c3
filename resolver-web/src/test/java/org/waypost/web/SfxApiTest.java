package org.waypost.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.TestSite.ARTICLE;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.text.Text;

class SfxApiTest extends SiteTest {
  private static Document xml(String text) {
    return Jsoup.parse(text, Parser.xmlParser());
  }

  private Document ask(String type, String query) throws Exception {
    return xml(site.get("/sfxmenu?sfx.response_type=" + type + "&" + query).body());
  }

  private static List<String> fullTexts(Document reply) {
    return reply.select("target:has(service_type:containsOwn(getFullTxt)) > target_url").eachText();
  }

  @Test
  void theXmlOffersWhatTheMenuDoes() throws Exception {
    site.holdings("acme", "Harbour Studies|1234-5679|https://acme.example/harbour|1990|2000")
        .start("direct-link: true");
    String late = "issn=1234-5679&date=2015&volume=26&spage=7";
    assertThat(fullTexts(ask("multi_obj_xml", late))).isEmpty();
    assertThat(site.page("/sfxmenu?" + late).select("a[href*=acme.example]")).isEmpty();
    assertThat(fullTexts(ask("multi_obj_xml", late + "&sfx.ignore_date_threshold=1")))
        .containsExactly("https://acme.example/harbour");
    assertThat(
            ask("multi_obj_xml", "issn=1234-5679&sfx.show_availability=1")
                .select("coverage_statement")
                .text())
        .isEqualTo("Available from 1990 until 2000");
    assertThat(site.page("/sfxmenu?issn=1234-5679&sfx.directlink=off").select(".answer").text())
        .contains("1990 to 2000");
  }

  @Test
  void aRecordThatKnowsOnlySfxsNumberFindsItsJournalEverywhere() throws Exception {
    site.write(
            "holdings/old.csv",
            "title,issn,url,start date,embargo,object_id\nHarbour Studies,1234-5679,https://old.example/,1950-02,P6M,954921333008\n")
        .start(
            "packages: [{file: old.csv, sfx-id: 111000}]\nproxy: {type: ezproxy, url: 'https://p.example/login?url='}");
    Document simple = ask("simplexml", "rft.object_id=954921333008");
    assertThat(fullTexts(simple))
        .containsExactly(
            "https://p.example/login?url=https://acme.example/harbour",
            "https://p.example/login?url=https://old.example/");
    assertThat(
            simple
                .select("sfx_menu > targets > target")
                .get(1)
                .select("target_service_id, proxy")
                .eachText())
        .containsExactly("111000", "yes");
    Document detailed = ask("multi_obj_detailed_xml", "rft.object_id=954921333008");
    assertThat(
            detailed
                .select("coverage")
                .get(1)
                .select("embargo_statement, from > *, embargo > *")
                .eachText())
        .containsExactly(
            "Most recent 6 month(s) not available", "1950", "02", "not_available", "6", "180");
  }

  @Test
  void theCitationIsEscapedPerlDataAndOnlyFullTextMayBeAskedFor() throws Exception {
    site.start(TestSite.LOANS);
    Document reply =
        ask(
            "multi_obj_xml",
            "svc.fulltext=yes&issn=1234-5679&date=1950&id=doi:10.5555/abc&atitle=A+%3C+B");
    assertThat(reply.selectFirst("ctx_obj > ctx_obj_targets").children()).isEmpty();
    Document data = xml(reply.select("ctx_obj_attributes").text());
    assertThat(
            data.select(
                    "perldata > hash > item[key=rft.atitle], item[key=@rft_id] > array > item[key=0]")
                .eachText())
        .containsExactly("A < B", "info:doi/10.5555/abc");
  }

  @Test
  void idsOutlastAReloadThatReordersThePackages() throws Exception {
    site.start("{}");
    List<String> ids =
        ask("multi_obj_xml", ARTICLE)
            .selectFirst("target")
            .select("target_id, target_service_id")
            .eachText();
    site.holdings("a-first", "Harbour Studies|1234-5679|https://first.example/|1990")
        .write("waypost.yaml", "packages: [{file: a-first.txt, priority: 9}]");
    eventually(
        () ->
            fullTexts(ask("multi_obj_xml", ARTICLE))
                .equals(List.of("https://first.example/", TestSite.LINK)));
    assertThat(
            ask("multi_obj_xml", ARTICLE)
                .select("target")
                .get(1)
                .select("target_id, target_service_id")
                .eachText())
        .isEqualTo(ids)
        .allMatch(Text::isDigits);
  }

  @Test
  void theCallerMayPassOnTheReadersAddress() throws Exception {
    site.start(
        "audiences: [{id: a, ips: [192.0.2.0/24]}]\npackages: [{file: acme.txt, audiences: [a]}]");
    assertThat(fullTexts(ask("simplexml", ARTICLE))).isEmpty();
    assertThat(fullTexts(ask("simplexml", ARTICLE + "&req.ip=192.0.2.9")))
        .containsExactly(TestSite.LINK);
  }
}
