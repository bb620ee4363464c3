package org.waypost.registry.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.Batches.zip;
import static org.waypost.registry.importer.ImportReport.Outcome.NEW;
import static org.waypost.registry.importer.ImportReport.Outcome.UNCHANGED;
import static org.waypost.registry.importer.ImportReport.Outcome.UPDATED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.ImportResult;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.store.RecordStore;
import org.waypost.text.Text;

/** What an import takes, and what it refuses. */
class BatchImportTest extends EachDatabaseTest {
  private static final String TITLE = "臺灣棒球運動珍貴新聞檔案研究";

  @Test
  void importingAgainUpdatesWhicheverWayARecordIsKnown() throws Exception {
    String head = "title,identifier,doi,publisherRecordId,resolution\n";
    List<String> ids =
        library
            .load(
                head
                    + "A,957-493-728-3,,,https://a.example/1\nB,,10.5555/b,,https://a.example/2\nC,,,77,https://a.example/3\nD,,,,https://a.example/4\nE,e,,,https://a.example/5\n")
            .ok();
    assertThat(ids.get(0)).matches("000005-\\d{14}-957-493-728-3");
    assertThat(ids).doesNotHaveDuplicates();
    ImportResult again =
        library.load(
            head
                + "A2,957-493-728-3,,,https://b.example/1\nB2,,10.5555/B,,https://b.example/2\nC2,,,77,https://b.example/3\nD2,,,,https://a.example/4\nE2,"
                + ids.get(4)
                + ",,,https://b.example/5\n");
    assertThat(again.ok()).isEqualTo(ids);
    assertThat(again.outcomes()).hasSize(5).containsOnly(UPDATED);
    assertThat(library.load(head + "E3,e,,,https://b.example/5\n").ok())
        .containsExactly(ids.get(4));
  }

  @Test
  void articlesThatShareAnAddressStayApartEachTime() throws Exception {
    String batch =
        "title,journal,volume,startPage,resolution\nOne,J,1,1,https://a.example/issue.pdf\nReview,J,1,9,https://a.example/issue.pdf\nReview,J,1,12,https://a.example/issue.pdf\n";
    List<String> ids = library.load(batch).ok();
    assertThat(ids).hasSize(3).doesNotHaveDuplicates();
    assertThat(library.load(batch).ok()).isEqualTo(ids);
  }

  @Test
  void anotherRegistrantsRecordIsNeverTouched() throws Exception {
    String ours = library.load(books(1)).ok().get(0);
    List<String> theirs =
        library
            .load(
                "title,identifier,resolution\nTheirs,b0,https://b.example/\nClaimed,"
                    + ours
                    + ",https://c.example/\n",
                options().registrant("000006"))
            .ok();
    assertThat(theirs).allMatch(id -> id.startsWith("000006-"));
    assertThat(library.store().byId(ours).metadata().locations())
        .extracting(ObjectLocation::url)
        .containsExactly("https://books.example/0.pdf");
    assertThat(library.store().all()).hasSize(3);
  }

  @Test
  void aBadBatchNamesRecordLineAndFieldAndChangesNothing() throws Exception {
    library.load(books(1)).ok();
    String before = library.csv();
    ImportResult run =
        library.load(
            books(1200).replace("Book 0,", "Changed,")
                + "Script,s,javascript:alert(1)\n,t,https://a.example/\nOther,b7,https://a.example/\n");
    assertThat(run.refusal())
        .contains(
            "record 1201, line 1202, resolution: 'javascript:alert(1)'",
            "record 1202, line 1203, title",
            "record 1203, line 1204, identifier: an earlier record");
    assertThat(library.load(books(2), options().dryRun()).outcomes())
        .containsExactly(UNCHANGED, NEW);
    assertThat(library.csv()).isEqualTo(before);
  }

  @Test
  void whatIsNoBatchIsRefusedWithItsCause() throws Exception {
    assertThat(library.load("").refusal()).contains("no records");
    assertThat(library.load("<r><x><title>A</title>\n</r>").refusal())
        .contains("line 2", "not well formed");
    assertThat(library.load("<!DOCTYPE r [<!ENTITY a SYSTEM 'secret'>]><r/>").refusal())
        .contains("DOCTYPE");
    assertThat(
            library
                .load("title,resolution\n\"Open,https://a.example/\nB,https://b.example/\n")
                .refusal())
        .contains("line 2", "never closed");
    assertThat(library.load("title,resolution\nA, B,https://a.example/\n").refusal())
        .contains("more cells");
    assertThat(
            library
                .load("title,identifier,resolution\nA,9.78957E+12,https://a.example/\n")
                .refusal())
        .contains("rounded");
    assertThat(library.load(zip(UTF_8, "a.xml", " ".repeat(110 << 20))).refusal())
        .contains("200 times");
    assertThat(library.load(Arrays.copyOf(zip(UTF_8, "a.csv", books(9)), 100)).refusal())
        .contains("damaged");
  }

  @Test
  void everyEncodingAndContainerGivesTheSameRecord() throws Exception {
    String table =
        "Title,Creator,Date,Identifier,Resolution\r\n"
            + TITLE
            + ",陳大文,2003[民92],n1,https://a.example/1.pdf\r\n";
    String xml =
        "<?xml version='1.0' encoding='%s'?><dataroot xmlns:dc='urn:dc'><r><dc:title>"
            + TITLE
            + "</dc:title><creator>陳大文</creator><date>2003[民92]</date><identifier>n1</identifier><resolution>https://a.example/1.pdf</resolution></r></dataroot>";
    library.load(table).ok();
    List<byte[]> forms =
        new ArrayList<>(
            List.of(
                zip(UTF_8, "__MACOSX/._a.csv", "x", "d/a.csv", table),
                workbook(table),
                xml.formatted("UTF-8").getBytes("Big5")));
    for (String charset : List.of("UTF-16", "UTF-16LE", "Big5", "GBK")) {
      forms.add(table.getBytes(charset));
      forms.add(xml.formatted(charset).getBytes(charset));
    }
    for (byte[] form : forms) {
      assertThat(library.load(form).outcomes())
          .as("form " + forms.indexOf(form))
          .containsExactly(UNCHANGED);
    }
  }

  private static byte[] workbook(String table) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Books");
      List<String> cells = List.of(table.split(",|\r\n"));
      for (int i = 0; i < cells.size(); i++) sheet.value(i / 5, i % 5, cells.get(i));
    }
    return bytes.toByteArray();
  }

  @Test
  void aWrongCheckDigitOnlyWarnsAndAnAbstractMayHaveLinesAndCommas() throws Exception {
    ImportResult run =
        library.load(
            "title,description,issn,resolution\nA,\"One, two,\nthree, four, five\",1234-5678,https://a.example/\n");
    assertThat(run.ok()).hasSize(1);
    assertThat(run.warnings()).contains("check digit");
    assertThat(library.csv()).contains("One, two, three, four, five");
  }

  @Test
  void aRegistrantsOwnFormatMapsJoinsFixesAndDefaults() throws Exception {
    Path format =
        library.write(
            "formats/000005/objects.yaml",
            """
        fields:
          品名: {to: title, language: zh}
          作者: {to: creator, split: 、, default: 佚名}
          編號: {to: identifier, required: true}
          高:
          寬:
        joined: [{to: format, fields: [高, 寬], with: " × "}]
        fixed: {type: PhysicalObject, resolution: "https://museum.example/"}
        """);
    library.load("品名,作者,編號,高,寬\n青花瓶,,v1,30,12\n山水圖,甲、乙,v2,90,\n", options().mapping(format)).ok();
    assertThat(library.csv())
        .contains(
            "title[zh]",
            "青花瓶,佚名,PhysicalObject,30 × 12,v1",
            "山水圖,甲||乙,PhysicalObject,90,v2",
            "physical");
    assertThat(library.load("品名,編號\n碗,\n", options().mapping(format)).refusal())
        .contains("line 2, 編號: it is empty");
  }

  @Test
  void writersAtTheSameMomentNeverShareAnIdentifier() throws Exception {
    List<CompletableFuture<List<String>>> writers = new ArrayList<>();
    for (String name : List.of("a-b", "A+B", "a/b", "a b")) {
      Path file =
          library.write(
              "in/" + writers.size(),
              "title,identifier,resolution\nX,"
                  + name
                  + ",https://a.example/\nY "
                  + name
                  + ",,https://a.example/"
                  + writers.size()
                  + "\n");
      writers.add(
          CompletableFuture.supplyAsync(
              () -> loadThroughOwnStore(file), task -> new Thread(task).start()));
    }
    assertThat(
            writers.stream()
                .flatMap(writer -> writer.orTimeout(2, TimeUnit.MINUTES).join().stream())
                .map(Text::lower))
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  /** Each command opens the store for itself, and the first ones make it together. */
  private List<String> loadThroughOwnStore(Path file) {
    try (RecordStore store = RecordStore.open(library.settings(), library.path("data"))) {
      return library.load(store, file, options()).ok();
    }
  }

  @Test
  void onlyFilesBesideTheBatchAreTakenAndEachIsStoredOnce() throws Exception {
    Path secret = library.write("secret.txt", "secret");
    library.write("in/a.pdf", "same");
    library.write("in/sub/b.pdf", "same");
    Files.createSymbolicLink(library.path("in/link.pdf"), secret);
    for (String name : List.of("../secret.txt", "..\\secret.txt", secret.toString(), "link.pdf")) {
      assertThat(library.load("title,file\nA,a.pdf\nB," + name + "\n").refusal())
          .contains("line 3, file", "outside the batch");
    }
    library.load("title,file\nA,a.pdf\nB,sub\\b.pdf\n").ok();
    try (Stream<Path> all = Files.walk(library.path("data/files"))) {
      assertThat(all.filter(Files::isRegularFile)).hasSize(1);
    }
  }
}
