package org.waypost.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.Batches.zip;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.registry.record.Sha256;

class EditorTest extends RegistryTest {
  private StaffClient eve;

  @BeforeEach
  void signIn() throws Exception {
    site.account("eve", "press").start(SETTINGS);
    eve = StaffClient.signedIn(site, "eve");
  }

  private String article() throws Exception {
    return load(ARTICLE, "--registrant", "press").ok().get(0);
  }

  private StaffClient.Filled edit(String id) throws Exception {
    return eve.form("/admin/record?id=" + id, "#record");
  }

  @Test
  void aRecordTakesAnyNumberOfAuthorsKeywordsAndFiles() throws Exception {
    String[] authors = IntStream.range(0, 40).mapToObj(n -> "Roy, Ann " + n).toArray(String[]::new);
    StaffClient.Reply refused =
        eve.form("/admin/record", "#record")
            .set("title", "Silt <b>")
            .set("creator", authors)
            .set("subject", "mud\r\nsand; grit\r\n")
            .set("issn", "1234")
            .file("a.pdf", "%PDF one")
            .file("附錄.txt", "two")
            .send();
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.text(".fields .alarm")).contains("ISSN");

    StaffClient.Reply saved = eve.form(refused, "#record").set("issn", "").send();
    assertThat(saved.said()).isEqualTo("Saved.");
    String id = saved.text("#identifier");
    assertThat(site.get("/id/" + id + "?format=dc").body())
        .contains("Silt &lt;b", "Roy, Ann 39", ">mud<", ">sand; grit<");
    assertThat(site.get("/id/" + id + "/files/a.pdf").body()).isEqualTo("%PDF one");
    assertThat(saved.page().select("[name=kept]")).hasSize(2);
  }

  @Test
  void aKnownObjectIsNotAddedTwiceButAnotherMayShareItsAddress() throws Exception {
    StaffClient.Filled form =
        eve.form("/admin/record", "#record").set("resolution", "https://press.example/papers.pdf");
    String first = form.set("title", "Silt").send().text("#identifier");
    assertThat(form.send().said()).contains("registered already, as " + first);
    assertThat(form.set("title", "Salt").send().text("#identifier"))
        .startsWith("press-")
        .isNotEqualTo(first);
  }

  @Test
  void savingAnUntouchedFormChangesNothing() throws Exception {
    String id = article();
    eventually(() -> location(id).startsWith("https:"));
    String before = site.get("/id/" + id + "?format=mets").body();
    assertThat(edit(id).send().said()).isEqualTo("Saved.");
    assertThat(site.get("/id/" + id + "?format=mets").body()).isEqualTo(before);
    assertThat(eve.get("/admin/history?id=" + id).page().select(".work h2")).hasSize(1);
  }

  @Test
  void twoPeoplesChangesAreBothKept() throws Exception {
    String id = article();
    StaffClient.Filled first =
        edit(id).set("volume", "41").set("subject", "tide\nport\nmoon").file("a.txt", "hers");
    StaffClient.Filled second =
        edit(id).set("endPage", "499").set("subject", "tide\nsalt").file("a.txt", "his");
    first.send();
    StaffClient.Reply merged = second.send();
    assertThat(merged.said()).contains("someone else");
    assertThat(merged.page().select("[name=volume], [name=endPage]").eachAttr("value"))
        .containsExactly("41", "499");
    assertThat(merged.page().select("[name=subject]").val()).isEqualTo("tide\nmoon\nsalt");
    assertThat(merged.page().select("[name=kept]")).hasSize(2);
  }

  @Test
  void whereBothChangedOneFieldTheSecondSeesBothValuesAndTheHistoryKeepsThem() throws Exception {
    String id = article();
    StaffClient.Filled first = edit(id).set("volume", "41").set("issue", "5");
    StaffClient.Filled second = edit(id).set("volume", "42");
    first.send();
    StaffClient.Reply clash = second.send();
    assertThat(clash.status()).isEqualTo(409);
    assertThat(clash.text(".conflict")).isEqualTo("Volume The other person’s value: 41");
    eve.form(clash, "#record").send();
    StaffClient.Reply history = eve.get("/admin/history?id=" + id);
    assertThat(history.rows("table")).startsWith("Volume|41|42", "Volume|40|41", "Issue|4|5");

    eve.form(history.page().select("a[href*=version]").last().attr("href"), "#record").send();
    assertThat(csv()).contains(",40,4,");
  }

  @Test
  void tickedRecordsAreMovedFiledWithdrawnAndReinstated() throws Exception {
    List<String> ids = load(books(3), "--registrant", "press").ok();
    for (String action : List.of("move", "categorise", "withdraw")) {
      assertThat(
              eve.form("/admin/records", "form:has([name=id])")
                  .set("id", ids.get(0), ids.get(1))
                  .set("do", action)
                  .set("text", action + "/地圖")
                  .send()
                  .said())
          .isEqualTo("Records changed: 2");
    }
    assertThat(location(ids.get(0))).isEqualTo("410");
    eve.form("/admin/record?id=" + ids.get(0), "form:has([value=reinstate])")
        .set("do", "reinstate")
        .send();
    assertThat(location(ids.get(0))).isEqualTo("https://books.example/0.pdf");
    assertThat(eve.get("/admin/records?withdrawn=1").text(".entries a")).isEqualTo("Book 1");

    StaffClient.Reply renamed =
        eve.form("/admin/categories", "form.card")
            .set("from", "categorise/地圖")
            .set("to", "Maps")
            .set("do", "rename")
            .send();
    assertThat(renamed.rows("table"))
        .contains("Maps|1", "move/地圖|1")
        .noneMatch(row -> row.contains("categorise"));
    eventually(() -> eve.get("/admin/records?group=Maps").text(".entries a").equals("Book 0"));
  }

  @Test
  void theNextIssueIsSuggestedFilledAndPublished() throws Exception {
    load(
            "title,journal,issn,volume,issue,date,url\n"
                + Stream.of("1,1,2020", "1,2,2020", "2,1,2021", "2,2,2021")
                    .map(
                        place ->
                            "\"On "
                                + place
                                + "\",Tides,2434-561X,"
                                + place
                                + ",https://t.example/"
                                + place.hashCode()
                                + ".pdf\n")
                    .collect(Collectors.joining()),
            "--registrant",
            "press")
        .ok();
    StaffClient.Reply journal =
        eve.get(eve.get("/admin/journals").page().select("tbody a").attr("href"));
    assertThat(journal.page().select("#next [type=text]").eachAttr("value"))
        .containsExactly("3", "1", "2022");

    StaffClient.Reply issue = eve.form(journal, "#next").set("do", "add").send();
    String id =
        eve.form(issue.page().select(".work a.button").attr("href"), "#record")
            .set("title", "Neap")
            .set("startPage", "1")
            .set("resolution", "https://t.example/neap.pdf")
            .send()
            .text("#identifier");
    assertThat(site.page("/id/" + id + "?noredirect").text()).contains("Forthcoming");
    assertThat(
            eve.form(issue.page().location().replace(site.url(""), ""), "form.actions")
                .set("do", "publish")
                .send()
                .said())
        .isEqualTo("The issue is published.");
    eventually(
        () -> offers("issn=2434-561X&volume=3&spage=1").toString().contains("fulltext article"));

    assertThat(
            eve.form(journal, "#rename")
                .set("title", "Tides Review")
                .set("do", "rename")
                .send()
                .rows("#issues"))
        .hasSize(5);
    assertThat(csv().lines().skip(1)).hasSize(5).allMatch(line -> line.contains("Tides Review"));
  }

  @Test
  void aBatchInAFormatOfOnesOwnIsPreviewedImportedAndExported() throws Exception {
    StaffClient.Filled format =
        eve.form("/admin/formats", "form.card").set("name", "photos").set("do", "save");
    assertThat(format.set("text", "fields:\n  Caption: titel\n").send().said())
        .contains("line 2", "title");
    assertThat(
            format
                .set("text", "fields:\r\n  Caption: title\r\n  Link: resolution\r\n")
                .send()
                .said())
        .isEqualTo("Saved.");
    assertThat(format.send().status()).isEqualTo(409);

    StaffClient.Reply faulty =
        eve.form("/admin/import", "#upload")
            .set("format", "photos")
            .file("p.csv", "Caption,Link\n,https://p.example/1.jpg\n")
            .send();
    assertThat(faulty.rows("#remarks").get(0)).startsWith("Error|p.csv, record 1, line 2");
    assertThat(faulty.page().select("[value=import]")).isEmpty();

    StaffClient.Reply preview =
        eve.form(faulty, "#upload")
            .file(
                "p.csv",
                "Caption,Link\n=港灣,https://p.example/1.jpg\n".getBytes(Charset.forName("Big5")))
            .set("charset", "big5")
            .send();
    assertThat(preview.rows("#batch")).containsExactly("New|=港灣");
    assertThat(eve.get("/admin/records").text(".entries a")).isEmpty();
    assertThat(eve.form(preview, "#apply").set("do", "import").send().text(".entries a"))
        .isEqualTo("=港灣");
    assertThat(eve.form(preview, "#apply").set("do", "import").send().said())
        .contains("has been applied");

    load(ARTICLE, "--registrant", "other").ok();
    assertThat(eve.form("/admin/export?format=csv", "#download").send().body())
        .contains("'=港灣")
        .doesNotContain("潮汐");
  }

  @Test
  void anEditCannotTakeAnotherRecordsDoiNameOrFile() throws Exception {
    List<String> ids = load(books(2), "--registrant", "press").ok();
    String theirs =
        load(
                zip(
                    UTF_8,
                    "a.csv",
                    "title,doi,file\nSilt,10.5555/theirs,a.txt\n",
                    "a.txt",
                    "private"),
                "--registrant",
                "other")
            .ok()
            .get(0);
    assertThat(edit(ids.get(0)).set("doi", "10.5555/THEIRS").send().text(".fields .alarm"))
        .contains(theirs);
    assertThat(
            load(
                    "title,identifier,doi,url\nBook 0,b0,10.5555/theirs,https://books.example/0.pdf\n",
                    "--registrant",
                    "press")
                .refusal())
        .contains(theirs);
    assertThat(edit(ids.get(0)).set("identifier", "b1").send().text(".fields .alarm"))
        .contains(ids.get(1));
    String hash = HexFormat.of().formatHex(Sha256.of("private"));
    assertThat(
            eve.post("/admin/record", "title=Mine&kept=" + hash + "+7+a.txt&token=" + eve.token())
                .status())
        .isEqualTo(400);
    assertThat(csv()).doesNotContain("Mine");
  }

  @Test
  void renamingKeepsOtherIssnsAndRenumberingJoinsNoIssues() throws Exception {
    load(
            "title,journal,issn,eissn,volume,issue,url\nA,Tides,2434-561X,1234-5679,1,1,https://t.example/a.pdf\nB,Tides,2434-561X,,1,2,https://t.example/b.pdf\n",
            "--registrant",
            "press")
        .ok();
    StaffClient.Reply renamed =
        eve.form(eve.get("/admin/journals").page().select("tbody a").attr("href"), "#rename")
            .set("title", "Neaps")
            .set("do", "rename")
            .send();
    assertThat(csv()).contains("Neaps,2434-561X,1234-5679,1,1", "Neaps,2434-561X,,1,2");
    StaffClient.Filled renumber =
        eve.form(renamed.page().select("tbody a").attr("href"), "#renumber").set("do", "renumber");
    assertThat(renumber.set("issue", "1").send().said()).isEqualTo("That issue exists already.");
    assertThat(renumber.set("issue", "3").send().text("h1")).contains("issue 3");
  }

  @Test
  void anAuthorsLanguageOutlastsAnExportAndItsImport() throws Exception {
    eve.form("/admin/record", "#record")
        .set("title", "Silt")
        .set("creator", "Roy", "吳")
        .set("creator.language", "", "zh")
        .set("resolution", "https://t.example/a.pdf")
        .send();
    assertThat(load(csv(), "--registrant", "press").err()).containsIgnoringCase("unchanged: 1");
  }
}
