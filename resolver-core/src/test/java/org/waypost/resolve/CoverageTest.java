package org.waypost.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.TestLibrary;
import org.waypost.target.ServiceType;

class CoverageTest {
  private static final String NUMBERED =
      "publication_title|print_identifier|title_url|date_first_issue_online|num_first_vol_online|num_first_issue_online|date_last_issue_online|num_last_vol_online\n";

  @TempDir Path folder;

  /** Today is 2025-06-15. */
  @ParameterizedTest
  @CsvSource({
    "P270D,2024,uncertain", "P12M,2024,uncertain", "P12M,2024-02,certain", "P12M,2024-11,embargo",
        "P1Y,2024-11-01,certain", "P365D,2024-11-01,embargo",
    "R5Y;P60D,2015,embargo", "R5Y;P60D,2023,certain", "R5Y;P60D,2025-06-01,embargo",
        "R2Y,2024,certain", "R2Y,2023,embargo", "P1Y,'',uncertain"
  })
  void embargoes(String embargo, String date, String verdict) {
    TestLibrary shelf =
        new TestLibrary(folder)
            .holdings(
                "acme",
                TestLibrary.HEADER
                    + "Harbour|1234-5679|https://acme.example/h|1990||"
                    + embargo
                    + "\n");
    assertThat(shelf.verdict("issn=1234-5679&atitle=Tides&date=" + date)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "date=1999,before-coverage",
    "date=2005,certain",
    "date=2011,after-coverage",
    "volume=9,before-coverage",
    "volume=21,after-coverage",
    "date=2000&volume=10&issue=2,before-coverage",
    "date=2000&volume=10&issue=3,certain",
    "volume=12&issue=Suppl+2,certain",
    "volume=12&issue=3-4,certain",
    "date=2005&volume=1,certain",
    "spage=7,uncertain"
  })
  void datesDecideAndThenVolumes(String where, String verdict) {
    TestLibrary shelf =
        new TestLibrary(folder)
            .holdings(
                "acme", NUMBERED + "Harbour|1234-5679|https://acme.example/h|2000|10|3|2010|20\n");
    assertThat(shelf.verdict("issn=1234-5679&atitle=Tides&" + where)).isEqualTo(verdict);
  }

  @Test
  void anUncertainCopyKeepsTheLoanFormAndGivesNoRedirect() {
    Resolution resolution =
        new TestLibrary(folder)
            .holdings(
                "acme",
                TestLibrary.HEADER + "Harbour|1234-5679|https://acme.example/h|1990||P270D\n")
            .settings(
                """
            services: [{target: illiad, with: {base: "https://ill.example"}}]
            rules: [{hide: {type: ill}, when: {type: fulltext, certain: true}}]
            """)
            .resolve("issn=1234-5679&date=2024&volume=35&spage=7");
    assertThat(resolution.services())
        .extracting(Service::type)
        .startsWith(ServiceType.FULLTEXT, ServiceType.ILL);
    assertThat(resolution.direct()).isNull();
  }

  @Test
  void overlappingRunsAreSummedUpAndAGapIsExplained() {
    String rows =
        Stream.of("1950|1990", "1980|2005", "1985|1995", "2010|")
            .map(run -> "Harbour|1234-5679|https://acme.example/h|" + run + "|\n")
            .collect(Collectors.joining());
    Resolution resolution =
        new TestLibrary(folder)
            .holdings("acme", TestLibrary.HEADER + rows)
            .resolve("issn=1234-5679&date=2007&spage=1");
    assertThat(resolution.heldYears()).hasToString("1950-2005 and 2010 onward");
    assertThat(resolution.excluded())
        .extracting(each -> each.message().toString())
        .hasSize(4)
        .contains(
            "Ends with 2005, earlier than what you asked for.",
            "Starts with 2010, later than what you asked for.");
  }

  @Test
  void anAmbiguousDateIsNeverGuessed() {
    TestLibrary shelf =
        new TestLibrary(folder)
            .holdings(
                "acme",
                TestLibrary.HEADER + "Harbour|1234-5679|https://acme.example/h|02/11/2001||\n");
    assertThat(
            Stream.of("2001-01", "2001-06", "2001-12")
                .map(date -> shelf.verdict("issn=1234-5679&spage=1&date=" + date)))
        .containsExactly("before-coverage", "uncertain", "certain");
  }
}
