package org.waypost.holdings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waypost.TestLibrary;
import org.waypost.citation.Citation;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.text.Phrase;

class KbartPropertyTest {
  private static final String HEADER =
      "publication_title,notes,print_identifier,date_first_issue_online,embargo_info,num_first_vol_online\n";

  private static final Citation CITED =
      Citation.builder().date(PartialDate.ofYear(2000)).set(Tag.VOLUME, "3").build();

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

    assertThat(holdings.stream().map(Holding::title)).contains("Good");
    assertThat(holdings.stream()).allSatisfy(row -> explainsItself(row.coverage()));
  }

  @Property(tries = 300, seed = "5")
  void anyCoverageIsJudgedAndPutInWords(@ForAll("coverageCells") List<String> cells)
      throws IOException {
    Holdings holdings = read(HEADER + "T,,1234-5679," + String.join(",", cells) + "\n");
    assertThat(holdings.stream()).singleElement().satisfies(row -> explainsItself(row.coverage()));
  }

  /** A verdict has a reason unless it is "covered", and a run whose years are known has words. */
  private static void explainsItself(Coverage coverage) {
    CoverageVerdict verdict = coverage.judge(CITED, TestLibrary.TODAY);
    Phrase description = coverage.describe(TestLibrary.TODAY);
    assertThat(verdict.why() == null).isEqualTo(verdict.kind() == CoverageVerdict.Kind.COVERED);
    if (coverage.years(TestLibrary.TODAY) != null) assertThat(description).isNotNull();
    assertThat(Stream.of(verdict.why(), description).filter(Objects::nonNull).map(Phrase::toString))
        .allSatisfy(words -> assertThat(words).isNotBlank().doesNotContain("{", "null"));
  }

  /** A first date, an embargo and a first volume, which random cells would seldom make. */
  @Provide
  Arbitrary<List<String>> coverageCells() {
    return Combinators.combine(
            Arbitraries.of("", "1990", "2000-02", "2024", "02/03/99", "Feb", "99999999999"),
            Arbitraries.of("", "P1Y", "R2M", "R30Y;P30D", "P99999999999Y", "Y"),
            Arbitraries.of("", "1", "3", "02-Feb", "教", "99999999999"))
        .as(List::of);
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
