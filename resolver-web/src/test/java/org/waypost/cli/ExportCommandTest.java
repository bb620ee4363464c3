package org.waypost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;

class ExportCommandTest extends RegistryTest {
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
  void aForthcomingArticleIsNotExportedToDoaj() throws Exception {
    load(ARTICLE).ok();
    load("title,journal,date\nSoon,J,2030\n", "--forthcoming").ok();
    assertThat(site.run("export", "--format", "doaj"))
        .satisfies(
            run -> assertThat(run.out()).contains("Tides").doesNotContain("Soon"),
            run -> assertThat(run.err()).contains("forthcoming: 1."));
  }

  @Test
  void packagesAreWrittenToTheNamedFile() throws Exception {
    List<String> ids = load(books(2)).ok();
    String zip = site.path("mets.zip").toString();
    assertThat(site.run("export", "--format", "mets", "--output", zip).ok()).isEmpty();
    assertThat(site.run("import", zip, "--registrant", "000005").ok()).isEqualTo(ids);
  }
}
