package org.waypost.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.TestSite;

class KnowledgePagesTest extends SiteTest {
  private static final String HEADER =
      "publication_title\tprint_identifier\ttitle_url\tdate_first_issue_online\n";

  private StaffClient admin(String settings) throws Exception {
    return StaffClient.signedIn(site.settings(settings).account("ann").start(settings), "ann");
  }

  @Test
  void theStateNamesPackagesProblemsAndHarvests() throws Exception {
    site.holdings(
        "worn",
        "Old Tides|1234-0000|https://old.example/|1990",
        "Quays||https://old.example/q|1990");
    StaffClient.Reply state =
        admin("harvest: [{id: ojs, name: Port Journals, url: 'http://127.0.0.1:1/oai'}]")
            .get("/admin");
    assertThat(state.text(".lead")).startsWith("Packages: 2. Rows: 3. Last loaded 2");
    assertThat(state.rows("#packages"))
        .anyMatch(row -> row.matches("worn\\|worn.txt\\|2\\|[-0-9 :]+\\|0\\|.*"));
    assertThat(state.rows("#problems"))
        .anyMatch(row -> row.contains("worn.txt|2|") && row.contains("1234-0000"));
    assertThat(state.rows("#harvests").get(0)).startsWith("Port Journals");
  }

  @Test
  void theDebuggerShowsEachStepForAnAudienceAndADay() throws Exception {
    site.write(
            "holdings/wall.txt",
            HEADER.replace("\n", "\tembargo_info\n")
                + "Harbour Studies\t1234-5679\thttps://wall.example/\t1990\tP2Y\n")
        .holdings("law", "Harbour Studies|1234-5679|https://law.example/|1990");
    StaffClient admin =
        admin(
            "audiences: [{id: law, name: Law School}]\npackages: [{file: law.txt, audiences: [law]}]");
    StaffClient.Filled form =
        admin
            .form("/admin/debugger", "form.card")
            .set(
                "openurl",
                "https://old.example/sfx?"
                    + TestSite.ARTICLE.replace("&", "&amp;").replace("date", "\r\ndate"))
            .set("date", "2020-01-01");
    StaffClient.Reply then = form.send();
    assertThat(then.rows("#read")).contains("issn|1234-5679", "volume|30", "date|2019");
    assertThat(then.rows("#repaired")).isNotEmpty();
    assertThat(then.rows("#matched")).hasSize(3);
    assertThat(then.rows("#left-out"))
        .anyMatch(row -> row.matches("wall.*embargo.*"))
        .anyMatch(row -> row.matches("law.*audience.*"));
    assertThat(then.text("#links"))
        .contains("https://acme.example/find?v=${volume}&p=${spage}", TestSite.LINK)
        .doesNotContain("law.example", "wall.example");

    assertThat(form.set("date", "2030-01-01").set("audience", "law").send().text("#links"))
        .contains("law.example", "wall.example");
    assertThat(
            form.set("openurl", "<https://old.example/?issn=1234-5679&volume=7#top>")
                .send()
                .rows("#read"))
        .contains("volume|7");
    assertThat(form.set("address", "campus").send().said()).contains("no IP address");
    assertThat(form.set("address", "").set("date", "soon").send().said())
        .contains("“soon” is not a day");
    assertThat(form.set("date", "").set("openurl", "volume=3").send().said())
        .contains("no title or identifier");
    assertThat(admin.get("/admin/reports").text(".finding")).startsWith("Requests: 0.");
  }

  @Test
  void anUploadIsShownBeforeItIsApplied() throws Exception {
    StaffClient admin = admin("{}");
    String before = Files.readString(site.path("holdings/acme.txt"));
    byte[] next =
        (HEADER
                + "港灣研究\t2434-561X\thttps://acme.example/k\t2001\nQuays\t1234-0000\thttps://acme.example/q\t2001\n")
            .getBytes(StandardCharsets.UTF_16);
    StaffClient.Reply preview =
        admin
            .form("/admin/holdings", "form.card")
            .file("Acme 2026 (1).txt", next)
            .set("replace", "acme.txt")
            .send();
    assertThat(preview.text("form.card"))
        .contains("This replaces acme.txt. Rows: 2 (now 1). Titles added: 2, dropped: 1");
    assertThat(preview.text("#dropped")).contains("Harbour Studies");
    assertThat(preview.text("#problems")).contains("1234-0000");
    assertThat(site.path("holdings/acme.txt")).hasContent(before);

    assertThat(admin.form(preview, "form.card").send().said()).startsWith("The file is in place");
    eventually(() -> site.resolve("issn=2434-561X").toString().contains("acme.example/k"));
    assertThat(site.path("holdings/.previous/acme.txt")).hasContent(before);
    assertThat(admin.get("/admin").rows("#packages")).hasSize(1);
  }

  @Test
  void anUploadIsRefusedIfItIsNoKbartOrTheFileChangedSinceThePreview() throws Exception {
    StaffClient admin = admin("{}");
    assertThat(
            admin
                .form("/admin/holdings", "form.card")
                .file("acme.txt", "<html>Sign in</html>")
                .send()
                .said())
        .startsWith("acme.txt cannot be used");
    assertThat(admin.form("/admin/holdings", "form.card").file("Acme.csv", HEADER).send().said())
        .contains("same package as acme.txt");
    StaffClient.Reply preview =
        admin
            .form("/admin/holdings", "form.card")
            .file("../../acme.txt", HEADER + "Quays\t\thttps://q.example/\t2001\n")
            .send();
    site.holdings("acme", "Someone Else’s||https://e.example/|1990");
    assertThat(admin.form(preview, "form.card").send().status()).isEqualTo(409);
    assertThat(site.path("holdings/acme.txt")).content(UTF_8).contains("Someone Else’s");
  }

  private StaffClient.Reply report(String query, int link, String comment) throws Exception {
    StaffClient reader = new StaffClient(site);
    StaffClient.Reply menu = reader.get("/sfxmenu?" + query);
    String button =
        "problem="
            + URLEncoder.encode(menu.page().select("button[name=problem]").get(link).val(), UTF_8);
    return reader
        .form(
            reader.post(menu.page().select("form#problem").attr("action"), button).location(),
            "form.card")
        .set("kind", "paywall")
        .set("comment", comment)
        .send();
  }

  @Test
  void readersReportsAreListedByTargetWithNothingOfTheReader() throws Exception {
    StaffClient admin = admin(TestSite.LOANS);
    for (int page = 1; page <= 5; page++) {
      assertThat(
              report(
                      "sid=Acme:Index&issn=1234-5679&date=2019&volume=30&pid=secret&req_id=mailto:secret@a.example&spage="
                          + page,
                      0,
                      "<b>asks $40")
                  .text("h1"))
          .isEqualTo("Thank you");
    }
    report(
        "url_ver=Z39.88-2004&rfr_id=info:sid/db%3Fuser%3Dsecret&rft_id=mailto:secret@a.example&rft_id=https://db.example/s%3Fuser%3Dsecret&rft.issn=2434-561X&rft.atitle=Silt&req_dat=secret&rft_dat=secret",
        0, "");
    assertThat(admin.get("/admin/problems").rows("#problem-targets"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("acme|5|5|5|5|"),
            row -> assertThat(row).startsWith("illiad|1|1|"));
    StaffClient.Reply acme = admin.get("/admin/problems?target=acme");
    assertThat(acme.text(".entries li:first-child"))
        .contains("<b>asks $40", "https://acme.example/find?v=30&p=5", "spage=5", "sid=Acme");
    assertThat(acme.body() + admin.get("/admin/problems?target=illiad").body())
        .doesNotContain("secret");

    String through = acme.page().select("[name=through]").val();
    report(TestSite.ARTICLE, 0, "meanwhile");
    assertThat(admin.form(acme, "form:has([name=through])").set("through", through).send().said())
        .endsWith(": 5");
    assertThat(admin.get("/admin").text(".notice")).endsWith("still open: 2");
  }

  @Test
  void reportsAreLimitedAndOnlyOfLinksThatWereOffered() throws Exception {
    site.start("{}");
    assertThat(
            site.post("/problem?link=x~evil&" + TestSite.ARTICLE, "kind=broken".getBytes(UTF_8))
                .statusCode())
        .isEqualTo(404);
    for (int i = 0; i < 10; i++) {
      assertThat(report(TestSite.ARTICLE, 0, "").status()).isEqualTo(200);
    }
    assertThat(report(TestSite.ARTICLE, 0, "").status()).isEqualTo(429);
  }

  @Test
  void aReportKeepsTheAudienceThatTheReadersAddressGave() throws Exception {
    StaffClient admin =
        admin(
            "audiences: [{id: law, ips: [127.0.0.1]}]\npackages: [{file: acme.txt, audiences: [law]}]");
    report(TestSite.ARTICLE, 0, "");
    assertThat(
            admin
                .get(
                    admin
                        .get("/admin/problems?target=acme")
                        .page()
                        .select(".entries .actions a")
                        .attr("href"))
                .text("#links"))
        .contains(TestSite.LINK);
  }
}
