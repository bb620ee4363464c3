package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.TestSite;
import org.waypost.cli.Commands;
import org.waypost.config.Setup;
import org.waypost.store.RecordStore;

class FilesTest extends RegistryTest {
  private static final String RICH =
      ARTICLE.replace(
          "</record>",
          "<identifier>t/1</identifier><rights>=1+1</rights><file>全文 50%.pdf</file><file>data/full.xml</file><file>page.html</file></record>");

  private String stock() throws Exception {
    return load(
            zip(
                Charset.forName("Big5"),
                "a.xml",
                RICH,
                "全文 50%.pdf",
                "0123456789",
                "data/full.xml",
                "<article><front><title>No batch</title></front></article>",
                "page.html",
                "<script>1</script>"),
            "--collection",
            "港灣",
            "--category",
            "A/B",
            "--no-export",
            "--charset",
            "UTF-8")
        .ok()
        .get(0);
  }

  @Test
  void filesAreStreamedWithRangesAndNeverAsAPage() throws Exception {
    String id = stock();
    serve(1);
    String pdf = site.page("/id/" + id).select(".answer a").attr("href");
    assertThat(site.get(pdf).body()).isEqualTo("0123456789");
    assertThat(site.get(pdf, "Range", "bytes=2-4").body()).isEqualTo("234");
    assertThat(site.get(pdf, "Range", "bytes=-2").headers().firstValue("Content-Range"))
        .contains("bytes 8-9/10");
    assertThat(site.get(pdf, "Range", "bytes=10-").statusCode()).isEqualTo(416);
    assertThat(site.get(pdf, "Range", "bytes=2-4", "If-Range", "\"old\"").statusCode())
        .isEqualTo(200);
    HttpHeaders page = site.get("/id/" + id + "/files/page.html").headers();
    assertThat(page.firstValue("Content-Type")).contains("application/octet-stream");
    assertThat(page.firstValue("Content-Disposition").orElseThrow()).startsWith("attachment");
    site.run("withdraw", id).ok();
    assertThat(site.get(pdf).statusCode()).isEqualTo(410);
  }

  @Test
  void onlyFilesBesideTheBatchAreTakenAndEachIsStoredOnce() throws Exception {
    site.write("secret.txt", "secret").write("in/a.pdf", "same").write("in/sub/b.pdf", "same");
    Files.createSymbolicLink(site.path("in/link.pdf"), site.path("secret.txt"));
    for (String name :
        List.of(
            "../secret.txt", "..\\secret.txt", site.path("secret.txt").toString(), "link.pdf")) {
      assertThat(load("title,file\nA,a.pdf\nB," + name + "\n").refusal())
          .contains("line 3, file", "outside the batch");
    }
    load("title,file\nA,a.pdf\nB,sub\\b.pdf\n").ok();
    try (Stream<Path> all = Files.walk(site.path("data/files"))) {
      List<Path> stored = all.filter(Files::isRegularFile).toList();
      assertThat(stored).hasSize(1);
      site.run("verify").ok();
      Files.writeString(stored.get(0), "sane");
      assertThat(site.run("verify").out()).contains("changed: a.pdf", "changed: b.pdf");
      Files.delete(stored.get(0));
    }
    assertThat(site.run("verify"))
        .matches(run -> run.exit() == 1 && run.out().contains("missing: a.pdf"));
  }

  @Test
  void aMetsPackageImportsAgainWithNothingLost() throws Exception {
    String id = stock();
    String zip = site.path("mets.zip").toString();
    site.run("export", "--format", "mets", "--output", zip).ok();
    try (TestSite other = otherSite(SETTINGS)) {
      assertThat(other.run("import", zip, "--registrant", "000005").ok()).containsExactly(id);
      assertThat(other.run("export", "--format", "csv").out())
          .isEqualTo(site.run("export", "--format", "csv").out());
      assertThat(other.start(SETTINGS).get("/id/" + id + "/files/page.html").body())
          .isEqualTo("<script>1</script>");
    }
    assertThat(site.run("import", zip, "--registrant", "000005").err())
        .contains("Unchanged: 1. Warnings: 0.");
  }

  @Test
  void csvGuardsFormulasAndImportsAgainUnchanged() throws Exception {
    stock();
    load("<r><a><title>-1, \"x\"</title><creator>A; B</creator><creator>@C</creator><affiliation>U</affiliation><affiliation>V</affiliation><subject>a;b</subject><resolution>https://a.example/?a=1;b</resolution></a></r>")
        .ok();
    String exported = site.run("export", "--format", "csv").out();
    assertThat(exported).contains(",'=1+1,", ",\"'-1, \"\"x\"\"\",");
    assertThat(load(exported).err()).contains("Unchanged: 2. Warnings: 0.");
  }

  @Test
  void doajTakesARangeOfIssuesLessArticlesWithoutPermission() throws Exception {
    load("title,issn,volume,issue,date,export,resolution\n"
            + Stream.of("9,4,2001,", "10,1,2002,", "10,2,2002,no", "10,3,2002,", "11,1,2003,")
                .map(
                    row ->
                        "T"
                            + row.replace(',', '-')
                            + ",1234-5679,"
                            + row
                            + ",https://a.example/"
                            + row.hashCode()
                            + "\n")
                .collect(Collectors.joining()))
        .ok();
    Commands.Run run =
        site.run(
            "export", "--format", "doaj", "--journal", "12345679", "--from", "9:4", "--to", "10");
    assertThat(run.out())
        .containsSubsequence("T9-4", "T10-1", "T10-3")
        .doesNotContain("T10-2", "T11");
    assertThat(run.err()).contains("permission: 1", "Exported: 3");
    assertThat(site.run("export", "--format", "doaj", "--collection", "none").refusal())
        .contains("no record");
  }

  @Test
  void aBackupMadeWhileServingRestoresWithItsFilesAndHistory() throws Exception {
    String id = stock();
    serve(1);
    load(ARTICLE.replace("moons", "suns"), "--export").ok();
    String backup = site.run("backup").ok().get(0);
    load(books(1)).ok();
    assertThat(site.run("restore", backup).refusal()).contains("not empty");
    try (TestSite other = otherSite(SETTINGS)) {
      other.run("restore", backup).ok();
      other.run("verify").ok();
      other.start(SETTINGS);
      eventually(
          () -> other.json("/api/records?q=suns").findValuesAsText("id").equals(List.of(id)));
      try (RecordStore store =
          RecordStore.open(Setup.read(other.path("")).settings(), other.path("data"))) {
        assertThat(store.history(store.byId(id)))
            .extracting(RecordStore.Revision::who, each -> each.metadata().exportable())
            .containsExactly(
                tuple(System.getProperty("user.name") + " (command line)", true),
                tuple(System.getProperty("user.name") + " (command line)", false));
      }
    }
  }
}
