package org.waypost.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.waypost.TestSite;

class ReaderTest extends ChromiumTest {
  private void start(String settings) throws IOException {
    site.write(
            "targets/acme.yaml",
            "{id: acme, hosts: [acme.example], links: [{level: article, url: '"
                + elsewhere.url()
                + "/article/${volume}/${spage}'}]}")
        .start(TestSite.LOANS + settings);
    page("/database", "<a href='" + site.url("/sfxmenu?" + TestSite.ARTICLE) + "'>Find it</a>");
    page("/article/30/7", "<h1 id=article>Tides</h1>");
  }

  private void assertAtTheArticle() {
    assertThat(find("#article").getText()).isEqualTo("Tides");
  }

  private static void withoutScripts() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
  }

  @Test
  void fromADatabaseThroughTheMenuToTheArticle() throws Exception {
    start("");
    withoutScripts();
    browser.get(elsewhere.url() + "/database");
    find("a").click();
    find(By.linkText("Read the article")).click();
    assertAtTheArticle();
  }

  @Test
  void goingBackFromADirectLinkAndClickingAgainGivesTheMenu() throws Exception {
    start("direct-link: true");
    browser.get(elsewhere.url() + "/database");
    find("a").click();
    assertAtTheArticle();
    browser.navigate().back();
    find("a").click();
    assertThat(find(".answer .button").getText()).isEqualTo("Request a copy");
  }

  @Test
  void theFormSuggestsAJournalAndLeadsToTheArticle() throws Exception {
    start("direct-link: true");
    browser.get(site.url("/"));
    find("[name=title]").sendKeys("harb stud");
    String suggested = find("datalist option").getDomProperty("value");
    find("[name=title]").clear();
    find("[name=title]")
        .sendKeys(
            suggested,
            Keys.TAB,
            Keys.TAB,
            Keys.TAB,
            "2019",
            Keys.TAB,
            "30",
            Keys.TAB,
            Keys.TAB,
            "7",
            Keys.ENTER);
    assertAtTheArticle();
  }

  @Test
  void theBoxTakesAnotherLibrarysLink() throws Exception {
    start("direct-link: true");
    withoutScripts();
    browser.get(site.url("/"));
    find("[name=q]").sendKeys("https://sfx.other.example/sfx?" + TestSite.ARTICLE, Keys.ENTER);
    assertAtTheArticle();
  }

  @Test
  void theKeyboardAloneLeadsFromTheListOfJournalsToAPage() throws Exception {
    start("");
    withoutScripts();
    browser.get(site.url("/az"));
    tabTo("input");
    type("harbour", Keys.ENTER);
    find("[name=q][value=harbour]");
    tabTo("summary");
    type(Keys.ENTER, Keys.TAB, "2019", Keys.TAB, "30", Keys.TAB, Keys.TAB, "7", Keys.ENTER);
    find(".answer");
    tabTo("Read the article");
    assertThat(browser.switchTo().activeElement().getCssValue("outline-style")).isEqualTo("solid");
    type(Keys.ENTER);
    assertAtTheArticle();
  }

  private static void type(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void tabTo(String tagOrText) {
    for (int presses = 0; presses < 60; presses++) {
      type(Keys.TAB);
      WebElement focus = browser.switchTo().activeElement();
      if (focus.getTagName().equals(tagOrText) || focus.getText().equals(tagOrText)) return;
    }
    throw new AssertionError("the keyboard does not reach " + tagOrText);
  }

  @Test
  void theSwitchChangesTheLanguageOfThisPageAndTheNext() throws Exception {
    start("");
    withoutScripts();
    browser.get(site.url("/sfxmenu?" + TestSite.ARTICLE));
    find("button[lang=zh-Hant]").click();
    assertThat(find("html[lang=zh-Hant] .answer").getText()).contains("閱讀文章", "1990 至今");
    find(By.linkText("期刊列表")).click();
    assertThat(find(".journals").getText()).contains("線上：1990 至今");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /a                     | <span class=Z3988 title='ctx_ver=Z39.88-2004&amp;rft.atitle=Tides&amp;rft.issn=1234-5679'></span>          | Tides
      /a                     | <meta name=citation_title content='Salt & 100%'><meta name=citation_journal_title content=Harbour>        | Salt & 100%
      /a                     | <meta name=DC.Title content=Ports><meta name=DC.Identifier content='doi:10.5555/abc'>                     | Ports
      /doi/10.5555/abc/full  | <p>An article</p>                                                                                         | DOI 10.5555/abc
      /a                     | <meta name=citation_title content=Other><p id=chosen>See doi:10.5555/cited.</p>                           | DOI 10.5555/cited
      /a                     | <p>Nothing</p>                                                                                            | Find an article or a book
      """)
  void theBookmarkletFindsTheCitationOnAPage(String path, String html, String heading)
      throws Exception {
    start("");
    page(path, html);
    browser.get(site.url("/tools"));
    String bookmarklet = find("#bookmarklet").getDomAttribute("href");
    browser.get(elsewhere.url() + path);
    browser.executeScript(
        "const chosen = document.getElementById('chosen'); if (chosen) getSelection().selectAllChildren(chosen); location.href = arguments[0];",
        bookmarklet);
    assertThat(find("main h1").getText()).isEqualTo(heading);
  }
}
