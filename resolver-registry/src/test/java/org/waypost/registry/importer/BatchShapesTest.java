package org.waypost.registry.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.Batches.zip;
import static org.waypost.registry.importer.ImportReport.Outcome.UNCHANGED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.ImportResult;

/** What an import makes of the shapes that batches come in. */
class BatchShapesTest extends EachDatabaseTest {
  private static String records(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            "<record><title>T%1$d</title><resolution>https://a.example/%1$d</resolution></record>"
                ::formatted)
        .collect(Collectors.joining());
  }

  @Test
  void recordsAreFoundWithinAnyWrappersOrAlone() throws Exception {
    List<String> ids = library.load("<r>" + records(0, 3) + "</r>").ok();
    for (String shape :
        List.of(
            "<export><records>%s%s</records></export>",
            "<export><title>Ours</title><a><b><url>https://a.example/</url>%s%s</b></a></export>",
            "<export><part>%s</part><part>%s</part></export>")) {
      assertThat(library.load(shape.formatted(records(0, 2), records(2, 3))).ok())
          .as(shape)
          .isEqualTo(ids);
    }
    assertThat(library.load(records(1, 2)).ok()).containsExactly(ids.get(1));
    String untitled = "<record><title>Soon</title></record>";
    assertThat(
            library
                .load(
                    "<a><b>" + records(9, 10) + untitled + "</b></a>", options().forthcoming(true))
                .ok())
        .hasSize(2);
  }

  @Test
  void aWrapperMayHoldMoreThanARecordCould() throws Exception {
    String padded = records(0, 1100).replace("</record>", "<type/>".repeat(100) + "</record>");
    assertThat(library.load("<export><records>" + padded + "</records></export>").ok())
        .hasSize(1100);
  }

  @Test
  void aRecordThatGroupsItsFieldsStaysOne() throws Exception {
    assertThat(
            library
                .load(
                    "<r><record><texts><t><title>潮汐</title></t><t><title>Tides</title></t></texts>"
                        + "<resolution>https://a.example/</resolution></record></r>")
                .ok())
        .hasSize(1);
    assertThat(library.csv()).contains("潮汐||Tides");
  }

  private static byte[] workbook(String heading, Consumer<Worksheet> third) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Books");
      List<String> cells = List.of("title", "url", heading, "A", "https://a.example/");
      for (int i = 0; i < cells.size(); i++) sheet.value(i / 3, i % 3, cells.get(i));
      third.accept(sheet);
    }
    return bytes.toByteArray();
  }

  private static byte[] number(String heading, int number, String format) throws IOException {
    return workbook(
        heading,
        sheet -> {
          sheet.value(1, 2, number);
          sheet.style(1, 2).format(format).set();
        });
  }

  private static byte[] date(String heading, String format) throws IOException {
    return workbook(
        heading,
        sheet -> {
          sheet.value(1, 2, LocalDate.of(2024, 1, 2));
          sheet.style(1, 2).format(format).set();
        });
  }

  @Test
  void aWorkbooksNumberKeepsItsZeros() throws Exception {
    assertThat(library.load(number("identifier", 6345, "00000000")).ok().get(0))
        .endsWith("-00006345");
    assertThat(library.load(number("identifier", 7, "\"B\"00\\-000")).ok().get(0))
        .endsWith("-B00-007");
    assertThat(library.load(number("identifier", 12345, "000")).ok().get(0)).endsWith("-12345");
  }

  @Test
  void numbersThatASpreadsheetHasMadeADateAreRefused() throws Exception {
    assertThat(library.load(date("issue", "d-mmm")).refusal()).contains("line 2, issue", "a date");
    assertThat(library.load(date("pages", "mmm-yy")).refusal()).contains("line 2, pages", "a date");
    library.load(date("date", "yyyy-mm-dd")).ok();
    assertThat(library.load("title,issue,url\nB,2-Jan,https://b.example/\n").warnings())
        .contains("line 2, issue", "a date");
  }

  @Test
  void authorsAndTheirAffiliationsAreListedAlike() throws Exception {
    String head = "title,creator,affiliation,url\n";
    library
        .load(head + "A,甲、乙,Port; Bay,https://a.example/\nB,丙、丁||,Law; Port,https://b.example/\n")
        .ok();
    assertThat(library.csv()).contains("A,甲||乙,Port||Bay,", "B,丙、丁||,\"Law; Port\",");
    ImportResult again = library.load(library.csv());
    assertThat(again.outcomes()).containsExactly(UNCHANGED, UNCHANGED);
    assertThat(again.warnings()).isEmpty();
    assertThat(library.load(head + "C,X;Y;Z,Port; Bay,https://c.example/\n").warnings())
        .contains("2 affiliations for 3 creators");
  }

  @Test
  void aDateThatMayBeReadInTwoWaysIsToldOf() throws Exception {
    String row = "title,date,url\nA,%s,https://a.example/\n";
    assertThat(library.load(row.formatted("92/06/15")).warnings()).contains("2003-06-15");
    assertThat(library.load(row.formatted("05/06/2003")).warnings()).contains("day", "month");
    assertThat(library.load(row.formatted("21/06/2003")).warnings()).isEmpty();
  }

  @Test
  void dspacesHeadingsAreKnown() throws Exception {
    library
        .load(
            "dc.title[en_US],dc.contributor.author,dc.date.accessioned,dc.date.issued[],dc.identifier.uri\n"
                + "Tides,Roy||Lee,2020-05-05,2003,https://a.example/1\n")
        .ok();
    assertThat(library.csv()).contains("Tides,Roy||Lee,2003,https://a.example/1");
  }

  @Test
  void eachFileOfAZipCountsItsOwnRecords() throws Exception {
    String second = "title,resolution\nB,%s\n";
    assertThat(
            library
                .load(zip(UTF_8, "a.csv", books(3), "b.csv", second.formatted("none")))
                .refusal())
        .contains("b.csv, record 1, line 2");
  }

  @Test
  void aDiscIsPhysicalThoughWhatIsOnItIsElectronic() throws Exception {
    library
        .load(
            """
        title,type,format,resolution
        A,電子資源,1 CD-ROM,https://opac.example/1
        B,,Digital video disc (DVD),https://a.example/2
        C,ebook,,https://opac.example/3
        D,ebook,,https://a.example/4
        """)
        .ok();
    assertThat(library.csv()).contains("/1,physical", "/2,physical", "/3,unknown", "/4,digital");
  }

  @Test
  void aWholeNumberThatWasSavedWithAPointIsThatNumber() throws Exception {
    library
        .load(
            "title,journal,volume,issue,startPage,url\nSilt,Tides,4.0,2.1,7.0,https://a.example/1.pdf\n")
        .ok();
    assertThat(library.csv()).contains("Tides,4,2.1,7,");
  }
}
