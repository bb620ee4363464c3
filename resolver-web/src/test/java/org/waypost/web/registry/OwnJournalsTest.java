package org.waypost.web.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;

/** How the library's own journals are reached by their ISSN. */
class OwnJournalsTest extends RegistryTest {
  private static final String HEAD = "title,journal,issn,volume,issue,startPage,resolution\n";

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
  void aJournalJoinsTheTitleListWithItsYears() throws Exception {
    load(ARTICLE).ok();
    serve(1);
    eventually(
        () ->
            site.json("/api/titles?q=2434-561X")
                .at("/titles/0/coverage")
                .asText()
                .contains("2003"));
  }
}
