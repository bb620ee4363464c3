package org.waypost.holdings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waypost.TestLibrary;
import org.waypost.citation.Citation;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;

class KbartPropertyTest {
  private static final String HEADER =
      "publication_title,notes,print_identifier,date_first_issue_online,embargo_info,num_first_vol_online\n";

  private static Holdings read(String text) throws IOException {
    Path file = Files.createTempFile("kbart", ".csv");
    try {
      return KbartReader.read(Files.writeString(file, text), "list", null);
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 200, seed = "3")
  void quotedCellsComeBackAsWritten(@ForAll("cells") List<String> titles) throws IOException {
    String rows =
        titles.stream()
            .map(title -> "\"T" + title.replace("\"", "\"\"") + ".\",,1234-5679,1990,,\n")
            .collect(Collectors.joining());
    assertThat(read(HEADER + rows).stream().map(row -> row.get(Column.PUBLICATION_TITLE)))
        .containsExactlyElementsOf(titles.stream().map(title -> "T" + title + ".").toList());
  }

  @Property(tries = 300, seed = "4")
  void noCellsCostTheGoodRowOrBreakAVerdict(@ForAll("cells") List<String> cells)
      throws IOException {
    Holdings holdings = read(HEADER + String.join(",", cells) + "\nGood,,1234-5679,1990,,\n");
    Citation citation =
        Citation.builder().date(PartialDate.ofYear(2000)).set(Tag.VOLUME, "3").build();
    assertThat(holdings.stream().map(Holding::title)).contains("Good");
    assertThat(holdings.stream())
        .allSatisfy(
            row -> {
              assertThat(row.coverage().judge(citation, TestLibrary.TODAY)).isNotNull();
              assertThat(String.valueOf(row.coverage().describe(TestLibrary.TODAY))).isNotBlank();
            });
  }

  @Provide
  Arbitrary<List<String>> cells() {
    return Arbitraries.of(
            "\"",
            ",",
            ";",
            "/",
            "-",
            "é",
            "教",
            "𝔸",
            "1",
            "02",
            "1990",
            "99999999999",
            "P",
            "R",
            "Y",
            "M",
            "Feb",
            "x".repeat(130))
        .list()
        .ofMaxSize(6)
        .map(pieces -> String.join("", pieces))
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }
}
