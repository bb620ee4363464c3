package org.waypost.web.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.UnreachableDatabase;
import org.waypost.registry.Batches;

/** A site whose registry has no records, or cannot be reached. */
class UnusedOrDownRegistryTest extends SiteTest {
  @AutoClose private final UnreachableDatabase down = new UnreachableDatabase();

  @Test
  void aLibraryThatDoesNotUseItSeesNothing() throws Exception {
    site.start("{}");
    assertThat(site.page("/").select("a[href=/search]")).isEmpty();
    for (String path : List.of("/search", "/oai", "/journals", "/feed", "/id/x")) {
      assertThat(site.get(path).statusCode()).isEqualTo(404);
    }
    site.write("a.xml", Batches.ARTICLE)
        .run("import", site.path("a.xml").toString(), "--registrant", "a", "--dry-run")
        .ok();
    assertThat(site.path("data/registry.db")).doesNotExist();
    site.run("import", site.path("a.xml").toString(), "--registrant", "a").ok();
    eventually(() -> site.page("/").select("a[href=/search]").size() == 1);
  }

  @Test
  void withTheDatabaseDownHoldingsStillResolve() throws Exception {

    site.inDatabase(down.url() + "?password=secret").start("{}");
    assertThat(site.resolve(TestSite.ARTICLE).toString())
        .contains(TestSite.LINK, "registry-failed");
    assertThat(site.get("/id/a-20260101000000-b").statusCode()).isEqualTo(503);
    assertThat(site.json("/health").get("status").asText()).isEqualTo("degraded");
    assertThat(site.run("verify").refusal())
        .contains("cannot open the database")
        .doesNotContain("secret");
  }
}
