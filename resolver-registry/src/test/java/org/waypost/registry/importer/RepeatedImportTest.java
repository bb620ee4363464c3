package org.waypost.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.TestSite;
import org.waypost.cli.Commands;

/** Which records a later batch updates, and which it leaves alone. */
class UpdateTest extends RegistryTest {
  private static final String PLAIN = "title,creator,resolution\n";
  private static final String NAMED = "title,identifier,resolution\n";
  private static final String PLACED = "title,creator,journal,volume,issue,startPage,resolution\n";

  @Test
  void anotherObjectAtAKnownAddressIsNewAndAChangedTitleIsToldOf() throws Exception {
    String id = load(PLAIN + "Tides,Roy,https://a.example/1\n").ok().get(0);
    Commands.Run retitled = load(PLAIN + "Currents,Roy,https://a.example/1\n");
    assertThat(retitled.ok()).containsExactly(id);
    assertThat(retitled.err()).contains("replaces " + id + " ('Tides')", "another title");
    assertThat(load(PLAIN + "Winds,Lee,https://a.example/1\n").err())
        .contains("New: 1.", id, "another title and creator");
    // An address that two records have tells of neither.
    assertThat(load(PLAIN + "Waves,Roy,https://a.example/1\n").err()).contains("New: 1.");
    assertThat(csv()).contains("Currents,Roy", "Winds,Lee", "Waves,Roy");
  }

  @Test
  void eachIssuesEditorialStaysThoughAllHaveTheJournalsAddress() throws Exception {
    load(PLACED + "Editorial,Roy,J,1,1,1,https://a.example/\n").ok();
    assertThat(load(PLACED + "Editorial,Roy,J,1,2,1,https://a.example/\n").err())
        .contains("New: 1.");
  }

  @Test
  void recordsWithOneTitleAndOneAddressAreEachKnownAgain() throws Exception {
    String head = "title,description,resolution\n";
    String row = "Untitled,%s,https://a.example/\n";
    List<String> ids = load(head + row.repeat(3).formatted("a", "b", "c")).ok();
    assertThat(load(head + row.repeat(3).formatted("c", "b", "a")).ok())
        .containsExactly(ids.get(2), ids.get(1), ids.get(0));
  }

  @Test
  void aWholeCollectionMayShareAnAddress() throws Exception {
    String batch =
        IntStream.range(0, 1100)
            .mapToObj(n -> "Vase " + n + ",,https://museum.example/\n")
            .collect(Collectors.joining("", PLAIN, ""));
    List<String> ids = load(batch).ok();
    assertThat(ids).doesNotHaveDuplicates();
    assertThat(load(batch).ok()).isEqualTo(ids);
  }

  @Test
  void rowNumbersOfASecondBatchAreRefusedAndAReusedLocalNameIsToldOf() throws Exception {
    String head = "id,title,resolution\n";
    String id = load(head + "1,Tides,https://a.example/1\n").ok().get(0);
    assertThat(load(head + "1,Winds,https://a.example/2\n").refusal())
        .contains("line 2, id", id, "numbers the rows");
    assertThat(load(head + "1,Tides,https://b.example/1\n").err())
        .contains("Updated: 1.", "Warnings: 0.");
    assertThat(load(NAMED + "Winds,1,https://a.example/2\n").err())
        .contains("Updated: 1.", "replaces " + id, "another title and address");
  }

  @Test
  void aForthcomingArticleIsKnownWhenItIsPublished() throws Exception {
    List<String> ids =
        load(
                PLACED + "Tides,Roy,J,,,,\nEditorial,Lee,J,2,1,,\nEditorial,Lee,J,2,2,,\n",
                "--forthcoming")
            .ok();
    assertThat(load(PLACED + "Editorial,Lee,J,1,4,1,https://a.example/old\n").err())
        .contains("New: 1.");
    assertThat(load(PLACED + "Tides,Roy,Other,1,1,1,https://a.example/other\n").err())
        .contains("New: 1.");
    String published =
        PLACED
            + "Editorial,Lee,J,2,2,1,https://a.example/1\nTides,Roy,J,2,2,5,https://a.example/5\n";
    Commands.Run run = load(published);
    assertThat(run.ok()).containsExactly(ids.get(2), ids.get(0));
    assertThat(run.err()).contains("stays forthcoming");
    assertThat(load(published, "--no-forthcoming").err()).contains("Updated: 2.", "Warnings: 0.");
  }

  @Test
  void aLocalNameMayBeAddedLaterOrPutBeforeTheOldOne() throws Exception {
    List<String> ids = load(PLAIN + "Tides,,https://a.example/1\n").ok();
    assertThat(load(NAMED + "Tides,t1,https://a.example/1\n").ok()).isEqualTo(ids);
    assertThat(load(NAMED + "Tides,x9||t1,https://a.example/1\n").ok()).isEqualTo(ids);
    assertThat(load(NAMED + "Tides,copy2,https://a.example/1\n").err()).contains("New: 1.");
  }

  @Test
  void aLocalNameIsKnownInAnotherCaseAndAnIsbnInAnyForm() throws Exception {
    String rows = NAMED + "A,%s,https://%s.example/1\nB,%s,https://a.example/2\n";
    List<String> ids = load(rows.formatted("957-493-728-3", "a", "Ab1")).ok();
    assertThat(load(rows.formatted("9574937283", "b", "AB1")).ok()).isEqualTo(ids);
    assertThat(load(rows.formatted("ISBN 978-957-493-728-8", "c", "ab1")).ok()).isEqualTo(ids);
    // Some systems' keys differ only in case.
    assertThat(load(NAMED + "C,aB1,https://a.example/3\n").err()).contains("New: 1.", ids.get(1));
  }

  @Test
  void aMendedTitleIsKnownByItsFile() throws Exception {
    site.write("in/a.pdf", "text");
    List<String> ids = load("title,file\nTidse,a.pdf\n").ok();
    assertThat(load("title,file\nTides,a.pdf\n").ok()).isEqualTo(ids);
    site.write("in/a.pdf", "another text");
    assertThat(load("title,file\nWinds,a.pdf\n").err()).contains("New: 1.");
  }

  @Test
  void ourOwnDoajExportUpdatesAndGivesNoRecordItsOwnAddress() throws Exception {
    List<String> ids =
        load(zip(
                UTF_8,
                "a.csv",
                "title,journal,date,file,kind,resolution\nTides,J,2003,a b.pdf,,\nWinds,J,2003,,digital,https://a.example/2\n",
                "a b.pdf",
                "text"))
            .ok();
    String before = csv();
    String doaj = site.run("export", "--format", "doaj").out();
    assertThat(load(doaj).ok()).isEqualTo(ids);
    assertThat(load(doaj.replaceAll("<doi>.*?</doi>", "")).ok()).isEqualTo(ids);
    assertThat(csv()).isEqualTo(before);
    String part = "https://links.example/id/" + ids.get(0) + "/files/a%20b.pdf#page=9";
    assertThat(load(PLAIN + "A reply,," + part + "\n").err()).contains("New: 1.");
  }

  @Test
  void aRegistrantsCodeInAnotherCaseIsRefused() throws Exception {
    load(books(1), "--registrant", "Port").ok();
    assertThat(load(books(1), "--registrant", "PORT").refusal()).contains("case", "'Port'");
  }

  @Test
  void packagesOfAnotherRegistrantAreRefusedAndNotCopied() throws Exception {
    load(books(1)).ok();
    String theirs = load(books(1), "--registrant", "000006").ok().get(0);
    String zip = site.path("mets.zip").toString();
    site.run("export", "--format", "mets", "--output", zip).ok();
    try (TestSite other = otherSite(SETTINGS)) {
      assertThat(other.run("import", zip, "--registrant", "000005").refusal())
          .contains(theirs, "registrant 000006");
    }
  }
}
