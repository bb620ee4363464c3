package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.registry.edit.IssueEdits;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.RecordKeys;
import org.waypost.store.RecordStore;
import org.waypost.text.PercentEncoding;

/** The names and citations that lead to a record or a journal. */
class FindingTest extends RegistryTest {
  private static final String HEAD = "title,journal,issn,volume,issue,startPage,resolution\n";

  @Test
  void anOpenUrlTakesAnIdentifierInEachOfItsForms() throws Exception {
    String id = load(books(1)).ok().get(0);
    String urn =
        load(books(1).replace("b0", "s0"), "--scheme", "cadal", "--collection", "Book.Ming")
            .ok()
            .get(0);
    serve(2);
    for (String query :
        List.of(
            "id=" + id,
            "url_ver=Z39.88-2004&rft_id=" + id,
            "rft_id=https://links.example/id/" + id + "%3Fnoredirect",
            "rft_id=" + urn + ".ebook.pdf")) {
      assertThat(offers(query))
          .as(query)
          .containsExactly("fulltext book https://books.example/0.pdf");
    }
  }

  @Test
  void oneTitleInSeveralIssuesIsUncertainUntilTheIssueIsCited() throws Exception {
    load(HEAD
            + "Editorial,J,2434-561X,1,1,1,https://a.example/1\nEditorial,J,2434-561X,1,2,1,https://a.example/2\n")
        .ok();
    serve(2);
    assertThat(offers("issn=2434-561X&atitle=Editorial"))
        .hasSize(2)
        .allMatch(offer -> offer.startsWith("fulltext article? "));
    assertThat(offers("issn=2434-561X&atitle=Editorial&volume=1&issue=2"))
        .containsExactly("fulltext article https://a.example/2");
  }

  @Test
  void titlesMatchInEitherScriptAndWithAnAmpersandOrAnd() throws Exception {
    load(HEAD
            + "潮汐與港口,港灣研究,,1,1,1,https://a.example/1\nTides & Ports,Sea and Shore,,1,1,1,https://a.example/2\n")
        .ok();
    serve(2);
    assertThat(offers(PercentEncoding.url("title=港湾研究&atitle=潮汐与港口")))
        .containsExactly("fulltext article https://a.example/1");
    assertThat(offers("title=Sea+%26+Shore&atitle=Tides+and+ports"))
        .containsExactly("fulltext article https://a.example/2");
    assertThat(titles(PercentEncoding.url("journal=港湾研究"))).containsExactly("潮汐與港口");
  }

  @Test
  void aCombinedIssueIsEachOfItsNumbersAndNoOther() throws Exception {
    load(HEAD + "A,J,2434-561X,5,1-2,1,https://a.example/1\n").ok();
    serve(1);
    for (String issue : List.of("1", "2", "1-2", "1/2")) {
      assertThat(offers("issn=2434-561X&volume=5&issue=" + issue))
          .as(issue)
          .singleElement()
          .asString()
          .startsWith("fulltext issue ");
    }
    assertThat(offers("issn=2434-561X&volume=5&issue=12")).isEmpty();
  }

  @Test
  void anIssnLeadsToEachOfItsTitlesAndIsSearchedWithoutItsHyphen() throws Exception {
    load(HEAD
            + "A,Old Notes,2434-561X,1,1,1,https://a.example/1\nB,New Notes,2434-561X,2,1,1,https://a.example/2\n")
        .ok();
    serve(2);
    assertThat(site.page("/journals?journal=2434-561X").select(".records h2").eachText())
        .containsExactly("New Notes", "Old Notes");
    for (String volume : List.of("1", "2")) {
      assertThat(site.page("/journals?journal=2434-561X&issue=1&volume=" + volume).select("h3"))
          .anyMatch(title -> title.text().equals(volume.equals("1") ? "A" : "B"));
    }
    assertThat(titles("q=2434561X")).containsExactlyInAnyOrder("A", "B");
  }

  @Test
  void chineseChicagoPartsALatinJournalFromItsVolume() throws Exception {
    String id = load(ARTICLE.replace("港灣研究", "Port Studies")).ok().get(0);
    serve(1);
    assertThat(site.page("/id/" + id + "?noredirect").text()).contains("，Port Studies 40卷，4期");
  }

  @Test
  void aRecordIsWithdrawnByItsDoiOrItsPagesAddress() throws Exception {
    String batch =
        "title,doi,url\nA,10.5555/a;2-x,https://a.example/\nB,10.9999/b,https://b.example/\n";
    String id = load(batch).ok().get(0);
    assertThat(site.run("withdraw", "https://doi.org/10.5555/A;2-X", "10.9999/b", id).err())
        .contains("Withdrawn: 2.");
    assertThat(
            site.run("withdraw", "--undo", "https://links.example/id/" + id + "?noredirect").err())
        .contains("Brought back: 1.");
    load(batch, "--registrant", "000006").ok();
    assertThat(site.run("withdraw", "10.5555/a;2-x").refusal()).contains("several records");
    assertThat(site.run("withdraw", "10.5555/a;2-x", "--registrant", "000006").err())
        .contains("Withdrawn: 1.");
  }

  @Test
  void keysAreMadeAgainWhenTheirVersionChangesAndPlannedIssuesStay() throws Exception {
    load(ARTICLE).ok();
    Settings settings = Setup.read(site.path("")).settings();
    List<JournalIssue> before;
    try (RecordStore store = RecordStore.open(settings, site.path("data"))) {
      store.change(
          "test",
          "plan",
          () -> {},
          change -> {
            change.setPlanned(IssueEdits.next(store.issues().all()), true);
            return true;
          });
      before = store.issues().all();
      store
          .database()
          .write(
              handle ->
                  handle.execute("DELETE FROM record_key")
                      + handle.execute("UPDATE record SET issue = 0")
                      + handle.execute(
                          "UPDATE registry_migrations SET checksum = 0 WHERE version IS NULL"));
    }
    try (RecordStore store = RecordStore.open(settings, site.path("data"))) {
      assertThat(store.issues().all()).hasSize(2).isEqualTo(before);
      assertThat(store.in(before.get(0)))
          .hasSize(1)
          .isEqualTo(store.byKeys(List.of(RecordKeys.doi("10.5555/tides"))));
    }
  }

  @Test
  void aForthcomingArticleIsNotExportedToDoaj() throws Exception {
    load(ARTICLE).ok();
    load("title,journal,date\nSoon,J,2030\n", "--forthcoming").ok();
    assertThat(site.run("export", "--format", "doaj"))
        .satisfies(
            run -> assertThat(run.out()).contains("Tides").doesNotContain("Soon"),
            run -> assertThat(run.err()).contains("forthcoming: 1."));
  }
}
