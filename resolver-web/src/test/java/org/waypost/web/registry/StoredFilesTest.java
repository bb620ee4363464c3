package org.waypost.web.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;

import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.TestSite;
import org.waypost.config.Setup;
import org.waypost.registry.Batches;
import org.waypost.store.RecordStore;

/** How a record's files are served, verified and restored. */
class StoredFilesTest extends RegistryTest {

  private String stock() throws Exception {
    return load(
            Batches.articleWithFiles(),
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
    assertThat(site.get("/id/" + id + "/files/page.html").body()).isEqualTo("<script>1</script>");
    HttpHeaders page = site.get("/id/" + id + "/files/page.html").headers();
    assertThat(page.firstValue("Content-Type")).contains("application/octet-stream");
    assertThat(page.firstValue("Content-Disposition").orElseThrow()).startsWith("attachment");
    site.run("withdraw", id).ok();
    assertThat(site.get(pdf).statusCode()).isEqualTo(410);
  }

  @Test
  void verifyNamesEachRecordsFileThatIsChangedOrMissing() throws Exception {
    site.write("in/a.pdf", "same").write("in/b.pdf", "same");
    load("title,file\nA,a.pdf\nB,b.pdf\n").ok();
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
