package org.waypost.browser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.waypost.SiteTest;
import org.waypost.StandInServer;
import org.waypost.TestSite;

/** Gives a test class a headless Chromium that can reach only 127.0.0.1. */
abstract class ChromiumTest extends SiteTest {
  static ChromeDriver browser;

  /** Stands in for a database, a publisher and a loan form. */
  final StandInServer elsewhere = new StandInServer();

  @BeforeAll
  static void openBrowser() {
    Optional<File> driver = onPath("chromedriver");
    Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    if (driver.isEmpty() || chromium.isEmpty()) {
      System.err.println("Skipped the browser tests: install chromium and chromium-driver.");
    }
    assumeTrue(driver.isPresent() && chromium.isPresent());
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--accept-lang=en");
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) browser.quit();
    browser = null;
  }

  @AfterEach
  void forget() {
    elsewhere.close();
    browser.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
  }

  void page(String path, String html) {
    elsewhere.on(path, 200, html, "Content-Type", "text/html;charset=utf-8");
  }

  static WebElement find(By what) {
    return new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(30))
        .until(driver -> driver.findElement(what));
  }

  static WebElement find(String selector) {
    return find(By.cssSelector(selector));
  }

  /** Waits until the page that had the element has made way for another. */
  static void left(WebElement element) {
    new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(30))
        .ignoring(WebDriverException.class)
        .until(ExpectedConditions.stalenessOf(element));
  }

  void signIn(String name) {
    browser.get(site.url("/admin"));
    find("[name=username]").sendKeys(name);
    find("[name=password]").sendKeys(TestSite.PASSWORD + "\n");
    find(".desk");
  }
}
