package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.config.Setup;
import org.waypost.staff.StaffStore;
import org.waypost.staff.account.Sessions;

class PresenceTest extends SiteTest {
  @Test
  void aLibraryThatDoesNotUseItSeesNothing() throws Exception {
    site.start("{}");
    assertThat(site.page("/").select("a[href=/search]")).isEmpty();
    for (String path : List.of("/search", "/oai", "/journals", "/feed", "/id/x")) {
      assertThat(site.get(path).statusCode()).isEqualTo(404);
    }
    site.write("a.xml", RegistryTest.ARTICLE)
        .run("import", site.path("a.xml").toString(), "--registrant", "a", "--dry-run")
        .ok();
    assertThat(site.path("data/registry.db")).doesNotExist();
    site.run("import", site.path("a.xml").toString(), "--registrant", "a").ok();
    eventually(() -> site.page("/").select("a[href=/search]").size() == 1);
  }

  @Test
  void withTheDatabaseDownHoldingsStillResolve() throws Exception {
    int closed;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      closed = probe.getLocalPort();
    }
    site.inDatabase("jdbc:postgresql://127.0.0.1:" + closed + "/none?password=secret").start("{}");
    assertThat(site.resolve(TestSite.ARTICLE).toString())
        .contains(TestSite.LINK, "registry-failed");
    assertThat(site.get("/id/a-20260101000000-b").statusCode()).isEqualTo(503);
    assertThat(site.json("/health").get("status").asText()).isEqualTo("degraded");
    assertThat(site.run("verify").refusal())
        .contains("cannot open the database")
        .doesNotContain("secret");
  }

  /** The folder must never be made again: it stands for what libraries have stored. */
  @Test
  void aDataFolderOfTheFirstSchemaOpensWhole() throws Exception {
    PathUtils.copyDirectory(Path.of("src/test/data-1"), Files.createDirectories(site.path("data")));
    assertThat(site.settings("{}").run("user", "list").ok())
        .containsExactly("ann admin", "eve editor demo");
    assertThat(site.run("report", "usage", "--from", "2026-01-01", "--to", "2026-12-31").out())
        .contains(
            "Requests: 2. With full text: 1 (50%). Clicks: 1.", "Acme:Index", "PLOS ONE", "Quays");
    try (StaffStore staff =
        new StaffStore(Setup.read(site.path("")).settings(), site.path("data"))) {
      assertThat(new Sessions(staff.database()).check("eve", TestSite.PASSWORD))
          .isEqualTo(Sessions.Verdict.RIGHT);
      assertThat(staff.audit().before(Long.MAX_VALUE, "", 9)).hasSize(2);
      assertThat(staff.linkReports().of("plos", Long.MAX_VALUE, 9))
          .extracting(each -> each.report().comment())
          .containsExactly("Asked to pay");
    }
    site.start("{}").run("verify").ok();
    eventually(() -> site.json("/api/records").get("total").asInt() == 5);
    assertThat(site.run("export", "--format", "csv").out().replace("\r", ""))
        .isEqualTo(Files.readString(Path.of("src/test/data-1.csv")).replace("\r", ""));
    assertThat(site.get("/id/demo-20260105090000-gauge").statusCode()).isEqualTo(410);
    assertThat(site.get("/id/demo-20260105090000-notes/files/notes.txt").body())
        .isEqualTo("Field notes\n");
    for (String query :
        List.of(
            "issn=0000-0019&volume=12&spage=19",
            "issn=0000-0019&atitle=Silt+and+the+shifting+of+estuary+channels",
            "isbn=9780306406157",
            "id=doi:10.5555/notes")) {
      assertThat(site.resolve(query).at("/services/0/package").asText())
          .as(query)
          .isEqualTo("registry");
    }
    assertThat(site.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=History").body())
        .contains("silt", "Book/00000001");
    site.write(
        "again.csv", "title,identifier,resolution\nNotes,0-306-40615-2,https://a.example/\n");
    assertThat(site.run("import", site.path("again.csv").toString(), "--registrant", "demo").ok())
        .containsExactly("demo-20260105090000-notes");
    // Keys and counts that the folder lacks are made when it is opened.
    assertThat(site.page("/journals").select(".records li"))
        .singleElement()
        .satisfies(journal -> assertThat(journal.text()).contains("3"));
    site.write("out.csv", "title,issn,resolution\n盐沼复育十年,0000-0019,https://a.example/marsh\n");
    assertThat(site.run("import", site.path("out.csv").toString(), "--registrant", "demo").ok())
        .containsExactly("demo-20260105090000-marsh");
  }
}
