package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.TestSite;

class LanguageSwitchTest extends SiteTest {
  private String switched(String back) throws Exception {
    String form = "ui-lang=zh-Hant&back=" + URLEncoder.encode(back, UTF_8);
    return site.post("/language", form.getBytes(UTF_8))
        .headers()
        .firstValue("Location")
        .orElseThrow();
  }

  private String wayBack(String path) throws Exception {
    return site.page(path).select("form.languages input[name=back]").val();
  }

  @Test
  void theSwitchLeadsBackToTheSamePageInTheOtherLanguage() throws Exception {
    site.start("{}");
    String menu = "/sfxmenu?issn=1234-5679&atitle=Tides+%26+Ports";
    assertThat(switched(wayBack(menu + "&ui-lang=en"))).isEqualTo(menu + "&ui-lang=zh-Hant");
    assertThat(switched(wayBack("/az"))).isEqualTo("/az?ui-lang=zh-Hant");
  }

  @Test
  void theWayBackHasThePrefixWhetherOrNotAReverseProxyTookItOff() throws Exception {
    site.start("library: {base-url: 'https://library.example/links'}");
    assertThat(List.of(wayBack("/az?q=a"), wayBack("/links/az?q=a"))).containsOnly("/links/az?q=a");
  }

  @Test
  void theSwitchNeverLeavesTheSite() throws Exception {
    site.start("{}");
    assertThat(List.of(switched("https://other.example/"), switched("//other.example/")))
        .containsOnly("/?ui-lang=zh-Hant");
  }

  @Test
  void aPostedBodyIsAnOpenUrlWhateverItLooksLike() throws Exception {
    site.start("{}");
    for (String body : List.of("ui-lang=zh-Hant", "problem=1~acme")) {
      assertThat(site.post("/api/resolve?" + TestSite.ARTICLE, body.getBytes(UTF_8)).body())
          .contains(TestSite.LINK);
      assertThat(site.post("/sfxmenu?" + TestSite.ARTICLE, body.getBytes(UTF_8)).body())
          .contains("Acme Journals");
    }
  }
}
