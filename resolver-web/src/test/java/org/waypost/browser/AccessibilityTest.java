package org.waypost.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.waypost.TestSite;

/** Also leaves a screenshot of each page in {@code target/screenshots}, to be looked at. */
class AccessibilityTest extends ChromiumTest {
  private static final Map<String, String> PAGES =
      new TreeMap<>(
          Map.of(
              "menu",
              "/sfxmenu?sid=Acme:Index&aulast=Roy&aufirst=Ann&id=doi:10.5555/abc&"
                  + TestSite.ARTICLE
                  + "+and+trade+in+early+modern+ports",
              "unheld",
              "/sfxmenu?issn=1013-090X&date=1990&volume=28&spage=7&atitle=%E9%96%8B%E6%94%BE%E5%8F%96%E7%94%A8",
              "form",
              "/sfxmenu?volume=3",
              "az",
              "/az?size=3",
              "cite",
              "/cite?au=Roy,+Ann&" + TestSite.ARTICLE,
              "tools",
              "/tools",
              "error",
              "/nowhere"));

  private static final List<String> STAFF_PAGES =
      List.of(
          "",
          "debugger?openurl=issn%3D12345679%26date%3D1999%26volume%3D3%26spage%3D7",
          "holdings",
          "problems?target=acme",
          "reports",
          "reports?topic=gaps",
          "reports?topic=sources",
          "reports?topic=overlap&package=more",
          "reports?topic=whatif&package=acme",
          "accounts",
          "audit",
          "password",
          "records",
          "records?registrant=demo",
          "record?registrant=demo&id=demo-20260105090000-silt",
          "history?registrant=demo&id=demo-20260105090000-silt",
          "journals?registrant=demo",
          "categories?registrant=demo",
          "formats?registrant=demo",
          "import?registrant=demo",
          "export?registrant=demo&format=doaj");

  static {
    PAGES.put("search", "/search?category=History&title=silt");
    PAGES.put("record", "/id/demo-20260105090000-silt?noredirect");
    PAGES.put("choice", "/id/demo-20260105090000-pilots");
    PAGES.put("journals", "/journals");
    PAGES.put("issue", "/journals?journal=0000-0019");
  }

  @ParameterizedTest
  @CsvSource({
    "en,1000,#17406b,true",
    "en,360,#17406b,false",
    "zh-Hant,360,#7a1f3d,true",
    "zh-Hans,1000,#ffcc00,false"
  })
  void noPageBreaksARuleScrollsSidewaysOrLoadsFromElsewhere(
      String language, int width, String colour, boolean staff) throws Exception {
    site.holdings(
            "more",
            "Harbour Studies|1234-5679|https://archive.example/h|1925|1975",
            "Harbour Studies|1234-5679|https://other.example/h|2010||selected articles|Five readers at a time.",
            "教育資料與圖書館學|1013-090X|https://joemls.example/|2003",
            "The Étuary Review|2434-561X||1960|1990|print",
            "Journal of Coastal and Estuarine Engineering and Management||https://c.example/|2015")
        .start(
            TestSite.LOANS
                + "library: {name: Port University Library, email: help@library.example, colour: '"
                + colour
                + "'}");
    site.run("import", "../conf/sample-collection.xml", "--registrant", "demo").ok();
    eventually(() -> site.json("/api/records").path("total").asInt() > 0);
    site.account("ann");
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1100, "deviceScaleFactor", 1, "mobile", false));
    browser.get(site.url("/?ui-lang=" + language));
    for (Map.Entry<String, String> page : PAGES.entrySet()) {
      browser.get(site.url(page.getValue()));
      check(page.getKey(), language);
    }
    if (staff) {
      checkStaffPages(language);
    }
  }

  private void checkStaffPages(String language) throws Exception {
    browser.get(site.url(PAGES.get("menu")));
    follow("button.flag");
    check("problem", language);
    find("[name=kind]").click();
    follow(".card .button");
    browser.get(site.url("/admin"));
    check("staff-login", language);
    signIn("ann");
    for (String path : STAFF_PAGES) {
      browser.get(site.url("/admin/" + path));
      assertThat(browser.findElements(By.className("desk"))).as(path).hasSize(1);
      check(
          "staff-"
              + path.replaceAll("^(\\w*)(\\?topic=\\w+|\\?registrant)?.*", "$1$2")
                  .replaceAll("\\W", "-"),
          language);
      if (path.startsWith("journals")) {
        for (String deeper : List.of("journal", "issue")) {
          follow("tbody a");
          check("staff-" + deeper, language);
        }
      } else if (path.matches("holdings|import.*")) {
        find("[type=file]")
            .sendKeys(
                path.equals("holdings")
                    ? site.path("holdings/more.txt").toString()
                    : Path.of("../conf/sample-collection.xml").toRealPath().toString());
        follow(".card .button");
        check("staff-preview-" + path.replaceFirst("\\?.*", ""), language);
      }
    }
  }

  private static void follow(String selector) {
    WebElement element = find(selector);
    element.click();
    left(element);
  }

  private static void check(String name, String language) throws IOException {
    browser.executeScript(
        "document.querySelectorAll('details').forEach(details => details.open = true)");
    Files.write(
        Files.createDirectories(Path.of("target/screenshots"))
            .resolve(
                name + "-" + language + "-" + browser.executeScript("return innerWidth") + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
    assertThat(find("html").getDomAttribute("lang")).isEqualTo(language);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .as(name)
        .isEqualTo(true);
    assertThat(
            browser.executeScript(
                "return performance.getEntriesByType('resource').every(entry => entry.name.startsWith(location.origin))"))
        .isEqualTo(true);
    Results results =
        new AxeBuilder()
            .withTags(
                List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"))
            .analyze(browser);
    assertThat(results.getPasses()).isNotEmpty();
    assertThat(results.getViolations())
        .as(name)
        .extracting(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
        .isEmpty();
  }
}
