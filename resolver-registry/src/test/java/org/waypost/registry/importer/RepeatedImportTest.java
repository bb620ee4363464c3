package org.waypost.registry.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.Batches.zip;
import static org.waypost.registry.importer.ImportReport.Outcome.NEW;
import static org.waypost.registry.importer.ImportReport.Outcome.UPDATED;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.ImportResult;
import org.waypost.registry.TestRegistry;
import org.waypost.registry.export.RecordExport;

/** Which records a later batch updates, and which it leaves alone. */
class RepeatedImportTest extends EachDatabaseTest {
  private static final String PLAIN = "title,creator,resolution\n";
  private static final String NAMED = "title,identifier,resolution\n";
  private static final String PLACED = "title,creator,journal,volume,issue,startPage,resolution\n";

  @Test
  void anotherObjectAtAKnownAddressIsNewAndAChangedTitleIsToldOf() throws Exception {
    String id = library.load(PLAIN + "Tides,Roy,https://a.example/1\n").ok().get(0);
    ImportResult retitled = library.load(PLAIN + "Currents,Roy,https://a.example/1\n");
    assertThat(retitled.ok()).containsExactly(id);
    assertThat(retitled.warnings()).contains("replaces " + id + " ('Tides')", "another title");
    ImportResult another = library.load(PLAIN + "Winds,Lee,https://a.example/1\n");
    assertThat(another.outcomes()).containsExactly(NEW);
    assertThat(another.warnings()).contains(id, "another title and creator");
    // An address that two records have tells of neither.
    assertThat(library.load(PLAIN + "Waves,Roy,https://a.example/1\n").outcomes())
        .containsExactly(NEW);
    assertThat(library.csv()).contains("Currents,Roy", "Winds,Lee", "Waves,Roy");
  }

  @Test
  void eachIssuesEditorialStaysThoughAllHaveTheJournalsAddress() throws Exception {
    library.load(PLACED + "Editorial,Roy,J,1,1,1,https://a.example/\n").ok();
    assertThat(library.load(PLACED + "Editorial,Roy,J,1,2,1,https://a.example/\n").outcomes())
        .containsExactly(NEW);
  }

  @Test
  void recordsWithOneTitleAndOneAddressAreEachKnownAgain() throws Exception {
    String head = "title,description,resolution\n";
    String row = "Untitled,%s,https://a.example/\n";
    List<String> ids = library.load(head + row.repeat(3).formatted("a", "b", "c")).ok();
    assertThat(library.load(head + row.repeat(3).formatted("c", "b", "a")).ok())
        .containsExactly(ids.get(2), ids.get(1), ids.get(0));
  }

  @Test
  void aWholeCollectionMayShareAnAddress() throws Exception {
    String batch =
        IntStream.range(0, 1100)
            .mapToObj(n -> "Vase " + n + ",,https://museum.example/\n")
            .collect(Collectors.joining("", PLAIN, ""));
    List<String> ids = library.load(batch).ok();
    assertThat(ids).doesNotHaveDuplicates();
    assertThat(library.load(batch).ok()).isEqualTo(ids);
  }

  @Test
  void rowNumbersOfASecondBatchAreRefusedAndAReusedLocalNameIsToldOf() throws Exception {
    String head = "id,title,resolution\n";
    String id = library.load(head + "1,Tides,https://a.example/1\n").ok().get(0);
    assertThat(library.load(head + "1,Winds,https://a.example/2\n").refusal())
        .contains("line 2, id", id, "numbers the rows");
    ImportResult moved = library.load(head + "1,Tides,https://b.example/1\n");
    assertThat(moved.outcomes()).containsExactly(UPDATED);
    assertThat(moved.warnings()).isEmpty();
    ImportResult reused = library.load(NAMED + "Winds,1,https://a.example/2\n");
    assertThat(reused.outcomes()).containsExactly(UPDATED);
    assertThat(reused.warnings()).contains("replaces " + id, "another title and address");
  }

  @Test
  void aForthcomingArticleIsKnownWhenItIsPublished() throws Exception {
    List<String> ids =
        library
            .load(
                PLACED + "Tides,Roy,J,,,,\nEditorial,Lee,J,2,1,,\nEditorial,Lee,J,2,2,,\n",
                options().forthcoming(true))
            .ok();
    assertThat(library.load(PLACED + "Editorial,Lee,J,1,4,1,https://a.example/old\n").outcomes())
        .containsExactly(NEW);
    assertThat(library.load(PLACED + "Tides,Roy,Other,1,1,1,https://a.example/other\n").outcomes())
        .containsExactly(NEW);
    String published =
        PLACED
            + "Editorial,Lee,J,2,2,1,https://a.example/1\nTides,Roy,J,2,2,5,https://a.example/5\n";
    ImportResult run = library.load(published);
    assertThat(run.ok()).containsExactly(ids.get(2), ids.get(0));
    assertThat(run.warnings()).contains("stays forthcoming");
    ImportResult released = library.load(published, options().forthcoming(false));
    assertThat(released.outcomes()).containsExactly(UPDATED, UPDATED);
    assertThat(released.warnings()).isEmpty();
  }

  @Test
  void aLocalNameMayBeAddedLaterOrPutBeforeTheOldOne() throws Exception {
    List<String> ids = library.load(PLAIN + "Tides,,https://a.example/1\n").ok();
    assertThat(library.load(NAMED + "Tides,t1,https://a.example/1\n").ok()).isEqualTo(ids);
    assertThat(library.load(NAMED + "Tides,x9||t1,https://a.example/1\n").ok()).isEqualTo(ids);
    assertThat(library.load(NAMED + "Tides,copy2,https://a.example/1\n").outcomes())
        .containsExactly(NEW);
  }

  @Test
  void aLocalNameIsKnownInAnotherCaseAndAnIsbnInAnyForm() throws Exception {
    String rows = NAMED + "A,%s,https://%s.example/1\nB,%s,https://a.example/2\n";
    List<String> ids = library.load(rows.formatted("957-493-728-3", "a", "Ab1")).ok();
    assertThat(library.load(rows.formatted("9574937283", "b", "AB1")).ok()).isEqualTo(ids);
    assertThat(library.load(rows.formatted("ISBN 978-957-493-728-8", "c", "ab1")).ok())
        .isEqualTo(ids);
    // Some systems' keys differ only in case.
    ImportResult another = library.load(NAMED + "C,aB1,https://a.example/3\n");
    assertThat(another.outcomes()).containsExactly(NEW);
    assertThat(another.warnings()).contains(ids.get(1));
  }

  @Test
  void aMendedTitleIsKnownByItsFile() throws Exception {
    library.write("in/a.pdf", "text");
    List<String> ids = library.load("title,file\nTidse,a.pdf\n").ok();
    assertThat(library.load("title,file\nTides,a.pdf\n").ok()).isEqualTo(ids);
    library.write("in/a.pdf", "another text");
    assertThat(library.load("title,file\nWinds,a.pdf\n").outcomes()).containsExactly(NEW);
  }

  @Test
  void ourOwnDoajExportUpdatesAndGivesNoRecordItsOwnAddress() throws Exception {
    List<String> ids =
        library
            .load(
                zip(
                    UTF_8,
                    "a.csv",
                    "title,journal,date,file,kind,resolution\nTides,J,2003,a b.pdf,,\nWinds,J,2003,,digital,https://a.example/2\n",
                    "a b.pdf",
                    "text"))
            .ok();
    String before = library.csv();
    String doaj = new String(library.export(RecordExport.Kind.DOAJ), UTF_8);
    assertThat(library.load(doaj).ok()).isEqualTo(ids);
    assertThat(library.load(doaj.replaceAll("<doi>.*?</doi>", "")).ok()).isEqualTo(ids);
    assertThat(library.csv()).isEqualTo(before);
    String part = "https://links.example/id/" + ids.get(0) + "/files/a%20b.pdf#page=9";
    assertThat(library.load(PLAIN + "A reply,," + part + "\n").outcomes()).containsExactly(NEW);
  }

  @Test
  void aRegistrantsCodeInAnotherCaseIsRefused() throws Exception {
    library.load(books(1), options().registrant("Port")).ok();
    assertThat(library.load(books(1), options().registrant("PORT")).refusal())
        .contains("case", "'Port'");
  }

  @Test
  void packagesOfAnotherRegistrantAreRefusedAndNotCopied() throws Exception {
    library.load(books(1)).ok();
    String theirs = library.load(books(1), options().registrant("000006")).ok().get(0);
    try (TestRegistry other = otherLibrary()) {
      assertThat(other.load(library.export(RecordExport.Kind.METS)).refusal())
          .contains(theirs, "registrant 000006");
    }
  }
}
