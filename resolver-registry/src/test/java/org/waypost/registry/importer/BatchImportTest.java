package org.waypost.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.cli.Commands;
import org.waypost.text.Text;

class ImportTest extends RegistryTest {
  private static final String TITLE = "臺灣棒球運動珍貴新聞檔案研究";

  @Test
  void importingAgainUpdatesWhicheverWayARecordIsKnown() throws Exception {
    String head = "title,identifier,doi,publisherRecordId,resolution\n";
    List<String> ids =
        load(head
                + "A,957-493-728-3,,,https://a.example/1\nB,,10.5555/b,,https://a.example/2\nC,,,77,https://a.example/3\nD,,,,https://a.example/4\nE,e,,,https://a.example/5\n")
            .ok();
    assertThat(ids.get(0)).matches("000005-\\d{14}-957-493-728-3");
    assertThat(ids).doesNotHaveDuplicates();
    Commands.Run again =
        load(
            head
                + "A2,957-493-728-3,,,https://b.example/1\nB2,,10.5555/B,,https://b.example/2\nC2,,,77,https://b.example/3\nD2,,,,https://a.example/4\nE2,"
                + ids.get(4)
                + ",,,https://b.example/5\n");
    assertThat(again.ok()).isEqualTo(ids);
    assertThat(again.err()).contains("New: 0. Updated: 5.");
    assertThat(load(head + "E3,e,,,https://b.example/5\n").ok()).containsExactly(ids.get(4));
  }

  @Test
  void articlesThatShareAnAddressStayApartEachTime() throws Exception {
    String batch =
        "title,journal,volume,startPage,resolution\nOne,J,1,1,https://a.example/issue.pdf\nReview,J,1,9,https://a.example/issue.pdf\nReview,J,1,12,https://a.example/issue.pdf\n";
    List<String> ids = load(batch).ok();
    assertThat(ids).hasSize(3).doesNotHaveDuplicates();
    assertThat(load(batch).ok()).isEqualTo(ids);
  }

  @Test
  void anotherRegistrantsRecordIsNeverTouched() throws Exception {
    String ours = load(books(1)).ok().get(0);
    List<String> theirs =
        load(
                "title,identifier,resolution\nTheirs,b0,https://b.example/\nClaimed,"
                    + ours
                    + ",https://c.example/\n",
                "--registrant",
                "000006")
            .ok();
    assertThat(theirs).allMatch(id -> id.startsWith("000006-"));
    assertThat(site.run("withdraw", ours, "--registrant", "000006").refusal())
        .contains("another registrant's");
    serve(3);
    assertThat(location(ours)).isEqualTo("https://books.example/0.pdf");
  }

  @Test
  void aBadBatchNamesRecordLineAndFieldAndChangesNothing() throws Exception {
    load(books(1)).ok();
    String before = csv();
    Commands.Run run =
        load(
            books(1200).replace("Book 0,", "Changed,")
                + "Script,s,javascript:alert(1)\n,t,https://a.example/\nOther,b7,https://a.example/\n");
    assertThat(run.refusal())
        .contains(
            "record 1201, line 1202, resolution: 'javascript:alert(1)'",
            "record 1202, line 1203, title",
            "record 1203, line 1204, identifier: an earlier record");
    assertThat(run.out()).isEmpty();
    assertThat(load(books(2), "--dry-run").ok()).hasSize(2).endsWith("(new)");
    assertThat(csv()).isEqualTo(before);
  }

  @Test
  void whatIsNoBatchIsRefusedWithItsCause() throws Exception {
    assertThat(load("").refusal()).contains("no records");
    assertThat(load("<r><x><title>A</title>\n</r>").refusal())
        .contains("line 2", "not well formed");
    assertThat(load("<!DOCTYPE r [<!ENTITY a SYSTEM 'secret'>]><r/>").refusal())
        .contains("DOCTYPE");
    assertThat(
            load("title,resolution\n\"Open,https://a.example/\nB,https://b.example/\n").refusal())
        .contains("line 2", "never closed");
    assertThat(load("title,resolution\nA, B,https://a.example/\n").refusal())
        .contains("more cells");
    assertThat(load("title,identifier,resolution\nA,9.78957E+12,https://a.example/\n").refusal())
        .contains("rounded");
    assertThat(load(zip(UTF_8, "a.xml", " ".repeat(110 << 20))).refusal()).contains("200 times");
    assertThat(load(Arrays.copyOf(zip(UTF_8, "a.csv", books(9)), 100)).refusal())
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
    load(table).ok();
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
      assertThat(load(form).err()).as("form " + forms.indexOf(form)).contains("Unchanged: 1.");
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
    Commands.Run run =
        load(
            "title,description,issn,resolution\nA,\"One, two,\nthree, four, five\",1234-5678,https://a.example/\n");
    assertThat(run.ok()).hasSize(1);
    assertThat(run.err()).contains("warning", "check digit");
    assertThat(csv()).contains("One, two, three, four, five");
  }

  @Test
  void aRegistrantsOwnFormatMapsJoinsFixesAndDefaults() throws Exception {
    site.write(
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
    load("品名,作者,編號,高,寬\n青花瓶,,v1,30,12\n山水圖,甲、乙,v2,90,\n", "--format", "objects").ok();
    assertThat(csv())
        .contains(
            "title[zh]",
            "青花瓶,佚名,PhysicalObject,30 × 12,v1",
            "山水圖,甲||乙,PhysicalObject,90,v2",
            "physical");
    assertThat(load("品名,編號\n碗,\n", "--format", "objects").refusal())
        .contains("line 2, 編號: it is empty");
    assertThat(load("", "--format", "object").refusal()).contains("did you mean 'objects'");
  }

  @Test
  void categoriesStatusAndPermissionStayUntilAnImportSaysOtherwise() throws Exception {
    load(
            ARTICLE,
            "--collection",
            "harbour",
            "--category",
            "History/Ming",
            "--forthcoming",
            "--no-export")
        .ok();
    assertThat(load(ARTICLE).err()).contains("Unchanged: 1");
    assertThat(csv()).endsWith("harbour,History/Ming,yes,no");
    load(ARTICLE, "--no-forthcoming", "--export").ok();
    assertThat(csv()).endsWith("harbour,History/Ming,no,yes");
  }

  @Test
  void writersAtTheSameMomentNeverShareAnIdentifier() throws Exception {
    List<CompletableFuture<List<String>>> writers = new ArrayList<>();
    for (String name : List.of("a-b", "A+B", "a/b", "a b")) {
      String file = "in/" + writers.size();
      site.write(
          file,
          "title,identifier,resolution\nX,"
              + name
              + ",https://a.example/\nY "
              + name
              + ",,https://a.example/"
              + writers.size()
              + "\n");
      writers.add(
          CompletableFuture.supplyAsync(
              () -> site.run("import", site.path(file).toString(), "--registrant", "000005").ok(),
              task -> new Thread(task).start()));
    }
    assertThat(writers.stream().flatMap(writer -> writer.join().stream()).map(Text::lower))
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  @Test
  void aKilledImportLeavesNothing() throws Exception {
    load(books(1)).ok();
    String before = csv();
    // A file is taken in only after the records before it have been written.
    site.write(
            "in/big.csv",
            books(60_000).replaceFirst("\n", ",file\n").replace("/5000.pdf", "/5000.pdf,a.pdf"))
        .write("in/a.pdf", "text");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + site.path("in"),
                "-cp",
                System.getProperty("java.class.path"),
                "org.waypost.cli.Main",
                "import",
                site.path("in/big.csv").toString(),
                "--registrant",
                "000005",
                "--conf",
                site.path("").toString(),
                "--data",
                site.path("data").toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    eventually(() -> Files.exists(site.path("data/files")));
    process.destroyForcibly().waitFor();
    assertThat(csv()).isEqualTo(before);
    assertThat(load(books(2)).err()).contains("New: 1.");
  }
}
