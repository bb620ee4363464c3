package org.waypost.holdings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waypost.yaml.ConfigException;

class KbartReaderTest {
  private static final String CLEAN =
      """
      publication_title\tprint_identifier\tdate_first_issue_online\ttitle_url
      Études côtières\t0002-9602\t1990-03-25\thttps://a.example/1
      Revue générale\t1234-5679\t2001-12-01\thttps://a.example/2
      """;

  @TempDir Path folder;

  private Holdings read(byte[] bytes) throws IOException {
    return KbartReader.read(Files.write(folder.resolve("list"), bytes), "list", null);
  }

  private static List<String> meaning(Holdings holdings) {
    return holdings.stream()
        .map(
            row ->
                row.title() + row.issns() + row.dates(Column.DATE_FIRST_ISSUE_ONLINE) + row.url())
        .toList();
  }

  static Stream<byte[]> savedForms() throws IOException {
    Stream<byte[]> texts =
        Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace('\t', ','),
                CLEAN.replace('\t', ';'),
                CLEAN.replaceAll("[^\t\n]+", "\"$0\""),
                "Holdings 2026\n\n" + CLEAN + "\t\t\n\n",
                CLEAN
                    .replace("publication_title", "Publication Title")
                    .replace("print_identifier", "ISSN"),
                CLEAN.replace("1990-03-25", "25/03/1990").replace("2001-12-01", "01/12/2001"),
                CLEAN.replace("1990-03-25", "3/25/1990").replace("2001-12-01", "12/1/2001"),
                CLEAN.replace("0002-9602", "29602"))
            .map(text -> text.getBytes(UTF_8));
    Stream<byte[]> encodings =
        Stream.of("UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman")
            .map(name -> CLEAN.getBytes(Charset.forName(name)));
    return Stream.of(texts, encodings, Stream.of(gzipped(), zipped(), workbook()))
        .flatMap(forms -> forms);
  }

  private static byte[] gzipped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] zipped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry("README.txt"));
      out.write("Our titles.\n".getBytes(UTF_8));
      out.putNextEntry(new ZipEntry("titles.txt"));
      out.write(CLEAN.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Titles");
      List<String> lines = CLEAN.lines().toList();
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split("\t");
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
        if (row == 0) continue;
        sheet.value(row, 2, LocalDate.parse(cells[2]));
        sheet.style(row, 2).format("dd/mm/yyyy").set();
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("savedForms")
  void aFileAsStaffSaveItMeansTheSameAsACleanOne(byte[] saved) throws IOException {
    assertThat(meaning(read(saved))).hasSize(2).isEqualTo(meaning(read(CLEAN.getBytes(UTF_8))));
  }

  @ParameterizedTest
  @CsvSource({"Big5,教育資料與圖書館學", "GBK,中国图书馆学报", "windows-1251,Вопросы истории"})
  void legacyCodePagesAreRecognisedAndNamed(String charset, String title) throws IOException {
    Holdings holdings =
        read(CLEAN.replaceAll("Études côtières|Revue générale", title).getBytes(charset));
    assertThat(holdings.stream().map(Holding::title)).containsOnly(title);
    assertThat(holdings.warnings()).singleElement().asString().contains("was read as");
  }

  @Test
  void oneStrayByteDoesNotSpoilTheAccents() throws IOException {
    byte[] bytes = CLEAN.replace("côt", "cô#t").getBytes(UTF_8);
    bytes[new String(bytes, ISO_8859_1).indexOf('#')] = (byte) 0xFF;
    assertThat(meaning(read(bytes))).isEqualTo(meaning(read(CLEAN.getBytes(UTF_8))));
  }

  @Test
  void aStrayQuoteSwallowsNoRow() throws IOException {
    assertThat(read(CLEAN.replace("Études", "\"Études").getBytes(UTF_8)).size()).isEqualTo(2);
  }

  @Test
  void aShiftedRowIsSkippedAndReported() throws IOException {
    Holdings holdings = read(CLEAN.replace("Études ", "Études\t").getBytes(UTF_8));
    assertThat(holdings.stream().map(Holding::title)).containsExactly("Revue générale");
    assertThat(holdings.warnings()).extracting(Problem::line).containsExactly(2);
  }

  @Test
  void whatIsNoListIsRefusedWithTheCause() {
    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("<html>Please sign in</html>".getBytes(UTF_8)))
        .hasMessageContaining("no KBART header");
    assertThatThrownBy(() -> read((CLEAN + "x".repeat(300_000)).getBytes(UTF_8)))
        .hasMessageContainingAll("line 4", "256");
    assertThatThrownBy(() -> read(Arrays.copyOf(gzipped(), 90)))
        .isInstanceOf(ConfigException.class);
  }

  @Test
  void aColumnThatMayHoldTheLimitsIsNotIgnoredInSilence() throws IOException {
    assertThat(read(CLEAN.replace("title_url", "title_url\tHeld to").getBytes(UTF_8)).warnings())
        .anySatisfy(
            warning ->
                assertThat(warning.message()).contains("date_last_issue_online", "'Held to'"));
  }

  @Test
  void aRepeatedHeaderIsNoJournal() throws IOException {
    assertThat(
            read((CLEAN + CLEAN.replace("print_identifier", "#PRINT_IDENTIFIER")).getBytes(UTF_8))
                .size())
        .isEqualTo(4);
  }
}
