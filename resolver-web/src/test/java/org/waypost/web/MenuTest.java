package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.TestSite.ARTICLE;
import static org.waypost.TestSite.LINK;
import static org.waypost.TestSite.LOANS;

import java.net.http.HttpResponse;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.SiteTest;

class MenuTest extends SiteTest {
  @Test
  void anAuthorIsNotTakenForAnotherWithALongerName() throws Exception {
    assertThat(
            site.start("{}")
                .page("/sfxmenu?title=T&aulast=Li&au=Lin,+Xu")
                .select(".authors")
                .text())
        .isEqualTo("Li; Lin, Xu");
  }

  @Test
  void showsTheCitationOneButtonAndTheRestFolded() throws Exception {
    site.holdings("other", "Harbour Studies|1234-5679|https://other.example/h|2010")
        .holdings("old", "Harbour Studies|1234-5679|https://old.example/h|1950|1980");
    Document page = site.start(LOANS).page("/sfxmenu?sid=Acme:Index%C2%AE&" + ARTICLE);
    assertThat(page.select("h1, cite").eachText()).containsExactly("Tides", "Harbour Studies");
    assertThat(page.select("a.button").eachAttr("href")).containsExactly(LINK);
    assertThat(page.select("details.copies:not([open]) li").text())
        .contains("other.example", "2010 to present");
    assertThat(page.select("details.why:not([open])").text())
        .contains("Ends with 1980", "Acme:Index®");
    assertThat(page.select("a[href^=https://ill.example]").text()).isEqualTo("Request a copy");
  }

  @Test
  void aJournalsPageIsCalledSoWithTheArticlesPlaceInView() throws Exception {
    site.holdings("acme", "Harbour Studies|1234-5679|https://other.example/h|1990")
        .start("direct-link: true");
    Document page = site.page("/sfxmenu?" + ARTICLE);
    assertThat(page.select(".button").text()).isEqualTo("Go to the journal’s page");
    assertThat(page.select(".onward").text()).contains("2019, volume 30, issue 2, page 7");
  }

  @Test
  void withoutFullTextTheButtonIsTheLoanForm() throws Exception {
    Document page = site.start(LOANS).page("/sfxmenu?" + ARTICLE.replace("2019", "1950"));
    assertThat(page.select(".answer").text()).contains("No online copy found", "1990 onward");
    assertThat(page.select(".button").attr("href"))
        .startsWith("https://ill.example/illiad.dll?")
        .contains("genre=article", "atitle=Tides");
  }

  @Test
  void aCopyOnTheShelvesIsMentionedThoughItHasNoLink() throws Exception {
    site.holdings("acme", "Harbour Studies|1234-5679||1990||print|Level 3").start("{}");
    assertThat(site.page("/sfxmenu?" + ARTICLE).select(".answer").text())
        .contains("Available in print", "1990 to present", "Level 3");
  }

  @ParameterizedTest
  @CsvSource({
    "true,'',302",
    "true,&sfx.directlink=off,200",
    "false,'',200",
    "false,&sfx.directlink=on,302",
    "true,&&issn=2434-561X,200"
  })
  void theRequestOverridesTheSettingForDirectLinks(boolean setting, String more, int status)
      throws Exception {
    HttpResponse<String> response =
        site.start("direct-link: " + setting).get("/sfxmenu?" + ARTICLE + more);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Location"))
        .isEqualTo(Optional.ofNullable(status == 302 ? LINK : null));
  }

  @Test
  void aPostGivesTheSameMenuAtAnAddressThatCanBeKept() throws Exception {
    site.start("{}");
    byte[] form = ARTICLE.getBytes(UTF_8);
    assertThat(Jsoup.parse(site.post("/sfxmenu", form).body()).select("article").html())
        .contains("Read the article")
        .isEqualTo(site.page("/sfxmenu?" + ARTICLE).select("article").html());
    assertThat(site.post("/sfxmenu", form, "Accept", "text/html").headers().firstValue("Location"))
        .contains("/sfxmenu?" + ARTICLE);
  }

  @Test
  void thePermanentLinkGivesTheSameCitationWithoutTheReader() throws Exception {
    String link =
        site.start("{}")
            .page("/sfxmenu?sid=A:B&pid=private&req_id=mailto:me@x.example&" + ARTICLE)
            .select("a:contains(Permanent link)")
            .attr("href");
    assertThat(link).doesNotContain("private", "x.example");
    assertThat(site.resolve(link.substring(link.indexOf('?') + 1)).get("citation"))
        .isEqualTo(site.resolve(ARTICLE).get("citation"));
  }

  @Test
  void aUselessRequestGetsTheFormWithWhatWasUnderstood() throws Exception {
    HttpResponse<String> response = site.start("{}").get("/sfxmenu?aulast=Roy&volume=3");
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(
            Jsoup.parse(response.body())
                .select("input[name=aulast], input[name=volume]")
                .eachAttr("value"))
        .containsExactly("Roy", "3");
  }
}
