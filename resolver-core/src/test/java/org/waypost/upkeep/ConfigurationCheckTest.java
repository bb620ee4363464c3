package org.waypost.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.TestLibrary;
import org.waypost.holdings.Problem;
import org.waypost.upkeep.CheckReport.PackageReport;

class ConfigurationCheckTest {
  @TempDir Path folder;

  private static CheckReport check(TestLibrary shelf) {
    return ConfigurationCheck.run(shelf.loader(), TestLibrary.TODAY, 5);
  }

  @Test
  void aBadCellIsNamedOnceAndItsRowsStillLoad() {
    CheckReport report =
        check(
            new TestLibrary(folder)
                .holdings(
                    "acme",
                    """
        publication_title|print_identifier|online_identifier|date_first_issue_online|title_url
        Harbour|1234-5679||1990|https://acme.example/h
        Other|1234-5679|12-AB|1990|https://other.example/o
        Third|1234-5679|12-AB|1990|https://other.example/t
        """));
    assertThat(report.problems())
        .extracting(Problem::line, Problem::column, Problem::value, Problem::count)
        .containsExactly(tuple(3, "online_identifier", "12-AB", 2));
    assertThat(report.packages()).containsExactly(new PackageReport("acme", 3, 3, 1, 1, 0));
    assertThat(report.hasErrors()).isFalse();
  }

  @Test
  void aFileWhoseRunningTitlesAllEndLongAgoIsOld() {
    assertThat(
            check(
                    new TestLibrary(folder)
                        .holdings(
                            "acme",
                            TestLibrary.HEADER
                                + "Harbour|1234-5679|https://acme.example/h|1990|2017-03-01|\n"
                                    .repeat(5)))
                .problems())
        .singleElement()
        .asString()
        .contains("looks old", "2017");
  }

  @Test
  void aPlatformFoundByItsHostNamesTheSettingThatItLacks() {
    assertThat(
            check(
                    new TestLibrary(folder)
                        .holdings(
                            "news", TestLibrary.HARBOUR.replace("acme.example", "link.gale.com")))
                .problems())
        .singleElement()
        .asString()
        .contains("news.txt", "'gale'", "customer_id");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      packages: [{file: acme.txt, with: {custmer_id: x}}]                        | no link uses the setting 'custmer_id'
      packages: [{file: acme.txt, corrections: [{issn: 2434-561X, drop: true}]}] | fits no row
      rules: [{hide: {package: acne}}]                                           | did you mean 'acme'
      """)
  void aSettingWithoutEffectIsAWarning(String settings, String complaint) {
    assertThat(
            check(new TestLibrary(folder).holdings("acme", TestLibrary.HARBOUR).settings(settings))
                .problems())
        .singleElement()
        .asString()
        .contains("line 1", complaint);
  }

  @Test
  void aFailingExampleIsAnError() {
    CheckReport report =
        check(
            new TestLibrary(folder)
                .write(
                    "targets/b.yaml",
                    """
        id: b
        links: [{level: article, url: "https://b.example/${pmid}"}]
        examples: [{openurl: "id=pmid:1", url: "https://b.example/2"}]
        """));
    assertThat(report.hasErrors()).isTrue();
    assertThat(report.problems())
        .singleElement()
        .asString()
        .contains("b.yaml, line 3", "gives https://b.example/1");
  }
}
