package org.waypost.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class StaffTest extends ChromiumTest {
  private static void press(String label) {
    WebElement button = find(By.xpath("//button[.='" + label + "']"));
    button.click();
    left(button);
  }

  @Test
  void anEditorAddsARecordWithMoreAuthorsAndAFile() throws Exception {
    site.account("eve", "press").start("{}");
    signIn("eve");
    find(By.linkText("Add a record")).click();
    find("[name=title]").sendKeys("Silt");
    find("[name=creator]").sendKeys("Roy, Ann");
    find("[type=file]")
        .sendKeys(site.write("silt.txt", "All about silt").path("silt.txt").toString());
    press("+ Author");
    find("[name=creator]:focus").sendKeys("王小明", Keys.ENTER);
    assertThat(find(".done").getText()).isEqualTo("Saved.");
    find("#identifier").click();
    assertThat(find(By.partialLinkText("silt.txt")).getDomAttribute("href"))
        .endsWith("/files/silt.txt");
    assertThat(find("main").getText()).contains("Roy", "王小明");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClickIsCountedAndAReportReachesTheDebugger(boolean withoutScripts) throws Exception {
    page("/journal", "<p id=text>The journal");
    site.holdings("near", "Quays|2434-561X|" + elsewhere.url() + "/journal|1990")
        .account("ann")
        .start("{}");
    browser.executeCdpCommand(
        "Emulation.setScriptExecutionDisabled", Map.of("value", withoutScripts));
    browser.get(site.url("/sfxmenu?issn=2434-561X&date=2001"));
    find("a.button").click();
    find("#text");
    eventually(() -> site.run("report", "usage").out().contains("Clicks: 1."));
    browser.navigate().back();
    press("Link did not work?");
    find("[value=paywall]").click();
    press("Tell the library");
    assertThat(find("h1").getText()).isEqualTo("Thank you");

    signIn("ann");
    find(".notice a").click();
    find("#problem-targets a").click();
    find(".entries .actions a").click();
    assertThat(find("#links").getText()).contains(elsewhere.url() + "/journal");
    press("Sign out");
    browser.get(site.url("/admin/problems"));
    assertThat(find("h1").getText()).isEqualTo("Staff sign-in");
  }

  @Test
  void anAdministratorUploadsHoldings() throws Exception {
    site.account("ann")
        .write("quays.txt", "publication_title\ttitle_url\nQuays\thttps://q.example/\n")
        .start("{}");
    signIn("ann");
    find(By.linkText("Upload holdings")).click();
    find("[type=file]").sendKeys(site.path("quays.txt").toString());
    press("Preview");
    assertThat(find("#added").getText()).contains("Quays");
    press("Apply");
    eventually(() -> site.resolve("title=Quays").toString().contains("https://q.example/"));
  }
}
