package org.waypost.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.TestSite.ARTICLE;

import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.text.Text;

class AddressesTest extends SiteTest {
  private static final String MOVED =
      "paths: [/sfx_local]\nlibrary: {base-url: 'https://library.example/links/'}";

  @ParameterizedTest
  @CsvSource({
    "/sfx_local?" + ARTICLE + ",Read the article",
    "/links/sfx_local/?" + ARTICLE + ",Read the article",
    "/sfx_local/az/default?param_pattern_value=harbour&param_textSearchType_value=startsWith,Harbour Studies",
    "/sfx_local/journalsearch?param_pattern_value=studies&param_textSearchType_value=startsWith,No journal",
    "/sfx_local/az?param_type_value=browseLetterGroup&param_letter_group_value=Others,No journal",
    "/az?param_issn_value=12345679,Harbour Studies",
    "/sfx_local/cgi/core/citation-linker.cgi?rft.doi_value=10.5555/abc,value=\"10.5555/abc\"",
    "/fetchitem?__year=2019,value=\"2019\""
  })
  void theAddressesOfSfxStayAlive(String path, String shown) throws Exception {
    HttpResponse<String> response = site.start(MOVED).get(path);
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.body()).contains(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/az", "/tools", "/sfxmenu?" + ARTICLE, "/cite?" + ARTICLE, "/nowhere"})
  void underAPrefixEveryLinkKeepsItWhetherOrNotTheProxyTakesItOff(String path) throws Exception {
    site.start(MOVED);
    assertThat(site.get("/links" + path).body()).isEqualTo(site.get(path).body());
    List<String> own =
        site.page(path).select("[href^=/], [src], [action]").stream()
            .map(each -> each.attr("href") + each.attr("src") + each.attr("action"))
            .distinct()
            .toList();
    assertThat(own).isNotEmpty().allMatch(link -> link.startsWith("/links/"));
    for (String link : own) assertThat(site.get(link).statusCode()).as(link).isLessThan(400);
  }

  @Test
  void crawlersAreKeptToScholarsFiles() throws Exception {
    assertThat(site.start("{}").get("/robots.txt").body())
        .isEqualTo("User-agent: *\nAllow: /scholar/\nDisallow: /\n");
  }

  @Test
  void theLibrarysLogoColourAndHelpLinksShow() throws Exception {
    site.write("crest.svg", "<svg/>")
        .start(
            "library: {logo: crest.svg, colour: '#fc0', links: [{name: Ask us, url: 'https://library.example/ask'}]}");
    assertThat(site.get(site.page("/").select("header img").attr("src")).body())
        .isEqualTo("<svg/>");
    assertThat(site.page("/").select("footer a").text()).isEqualTo("Ask us");
    assertThat(site.get("/assets/waypost.css").body())
        .contains("--brand: #ffcc00; --on-brand: #000");
  }

  @Test
  void aReaderWhoComesBackGetsTheNextCopyTheLoanFormAndAWayToReport() throws Exception {
    site.holdings("second", "Harbour Studies|1234-5679|https://second.example/|1990")
        .start(
            TestSite.LOANS
                + "direct-link: true\nlibrary: {email: a@library.example}\nrules: [{hide: {type: ill}, when: {type: fulltext}}]");
    String cookie =
        Text.before(
            site.get("/sfxmenu?" + ARTICLE).headers().firstValue("Set-Cookie").orElseThrow(), ';');
    Document menu = site.page("/sfxmenu?" + ARTICLE, "Cookie", cookie);
    assertThat(menu.select(".button").attr("href")).isEqualTo("https://second.example/");
    assertThat(menu.select("a").eachText())
        .contains("Request a copy", "Report a problem", "Read the article");
    assertThat(site.get("/sfxmenu?" + ARTICLE + "+again", "Cookie", cookie).statusCode())
        .isEqualTo(302);
    assertThat(
            site.get("/sfxmenu?" + ARTICLE, "Cookie", cookie.replaceFirst("-[0-9]+$", "-1"))
                .statusCode())
        .isEqualTo(302);
  }
}
