package org.waypost;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.waypost.config.Setup;
import org.waypost.staff.StaffStore;
import org.waypost.staff.account.Sessions;

class FirstSchemaDataTest extends SiteTest {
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
