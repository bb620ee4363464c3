package org.waypost.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.TestLibrary;
import org.waypost.policy.Requester;
import org.waypost.titles.ListedJournal;
import org.waypost.titles.TitleList;

class JournalMatchingTest {
  private static final String HEADER =
      "publication_title|print_identifier|online_identifier|title_url|date_first_issue_online|num_first_vol_online|date_last_issue_online|all_issns|abbreviated_title\n";
  private TestLibrary library;

  @BeforeEach
  void stock(@TempDir Path folder) {
    library =
        new TestLibrary(folder)
            .holdings(
                "first",
                HEADER
                    + """
        Harbour Business Review: HBR|0017-8012||https://a.example/hbr|1922|1|||
        The Quayside Herald (Porton, NS)|||https://a.example/herald|1990||||
        Tides : a journal of the coast|0002-9602|1537-5390|https://a.example/tides|1990|1|||
        Marine Cell Biochemistry||1573-4919|https://a.example/cell|1973|1|||
        Dock Notes|0020-1693||https://a.example/dock|1967|1||0020-1693;1873-3255|Dk Nts
        Port Physics: Energy|0022-3727||https://a.example/energy|2000||||
        Coastal Nutrition|0022-3751||https://a.example/nutrition|2000|1|||
        Social Worker|0027-8424||https://a.example/worker|2000||||
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "title=Harbour+Business+Review, certain",
    "title=Harbour+Business+Review+(Boston), uncertain",
    "title=Quayside+Herald&date=2019, uncertain",
    "title=Tides, uncertain",
    "title=Tides&date=2019&volume=30, certain",
    "title=Tides&date=2019&volume=4, uncertain",
    "title=Tides&issn=0028-0836, unmatched",
    "title=Marine+Cell+Biochemistry&issn=0300-8177, uncertain",
    "title=Marine+Cell+Biochemistry&issn=0300-8177&date=2002&volume=30, certain",
    "title=Marine+Cell+Biochemistry&issn=0300-8177&eissn=1476-4687, unmatched",
    "title=Coastal+Nutrition&eissn=1476-4687, uncertain",
    "title=Coastal+Nutrition&issn=0002-9602&date=1950, before-coverage",
    "issn=1873-3255, certain",
    "title=Dk+Nts, certain",
    "title=Coast+Nutr, uncertain",
    "title=Coast+Nutr&date=2010&volume=11, certain",
    "title=Port+Physics:+Materials, unmatched",
    "title=Social+Work, unmatched",
    "title=Dock+Notes:+Cranes&date=2000&volume=34, uncertain",
    "title=Dk+Nts&date=2000&volume=3, uncertain",
    "title=Mar.+Cell+Biochem., certain",
    "title=Mar.+Cell+Biochem.&date=2000&volume=87, uncertain",
    "title=Dock+Notes-Revue+des+docks&date=2000&volume=34, certain",
    "title=Dock+Notes&date=1950-, certain",
    "title=Dock+Notes&date=1950, before-coverage"
  })
  void aNameIsNoSurerThanTheRestOfTheCitationMakesIt(String query, String verdict) {
    assertThat(library.verdict("genre=journal&" + query)).isEqualTo(verdict);
  }

  @Test
  void aWholeNameHidesTheTitlesThatOnlyBeginWithIt() {
    library.holdings("second", HEADER + "Tides|0036-8075||https://b.example/|1990||||\n");
    assertThat(library.copies("genre=journal&title=Tides"))
        .extracting(Service::url)
        .containsExactly("https://b.example/");
  }

  @Test
  void namesakesThatCountTheirVolumesDifferentlyStayApart() {
    library.holdings(
        "second", HEADER + "Marine Cell Biochemistry|0036-8075||https://b.example/|1875|1|||\n");
    assertThat(library.copies("genre=journal&title=Marine+Cell+Biochemistry"))
        .hasSize(2)
        .noneMatch(Service::certain);
  }

  @Test
  void aRowForTheShelvesDoesNotHideTheOnlineJournal() {
    library.holdings(
        "print",
        "publication_title|coverage_depth\nTides.|print\nHarbour business review.|print\n");
    assertThat(library.copies("genre=journal&title=Tides"))
        .extracting(Service::url)
        .containsExactly("https://a.example/tides");
    assertThat(library.resolve("issn=0017-8012").excluded()).anyMatch(Exclusion::isOnShelf);
  }

  @Test
  void aTitleHasTheNamesAndIssnsOfEveryList() {
    library
        .holdings("second", HEADER + "Tides|0002-9602||https://b.example/|1990||||\n")
        .holdings("third", HEADER + "Tides (Online)||1537-5390|https://c.example/|1990||||\n");
    for (String query :
        List.of(
            "title=Tides:+a+journal+of+the+coast",
            "title=Tides",
            "issn=0002-9602",
            "issn=1537-5390")) {
      assertThat(library.copies("genre=journal&" + query))
          .as(query)
          .hasSize(3)
          .allMatch(Service::certain);
    }
  }

  @Test
  void anIssnThatAnotherListGivesToAnUnrelatedNameIsNoCertainCopy() {
    library.holdings("second", HEADER + "Lighthouse Law|0020-1693||https://b.example/|1990||||\n");
    assertThat(library.copies("genre=journal&title=Dock+Notes"))
        .extracting(Service::url, Service::certain)
        .containsExactly(tuple("https://a.example/dock", true), tuple("https://b.example/", false));
  }

  @Test
  void nlmsListTurnsAnAbbreviationIntoItsIssns() {
    assertThat(library.verdict("genre=journal&title=Gang+Wan+Ying+Yang")).isEqualTo("unmatched");
    library.write(
        "titles/J_Medline.txt",
        """
        -----\r
        JrId: 1\r
        JournalTitle: Gang wan ying yang, "nutrition" of the coast\r
        MedAbbr: Gang Wan Ying Yang\r
        ISSN (Print): 0022-3751\r
        ISSN (Online): 1469-7793\r
        -----\r
        JrId: 2\r
        JournalTitle: Tidal dynamics and ecosystems\r
        MedAbbr: Tides\r
        ISSN (Print): 0028-0836\r
        ISSN (Online): \r
        """);
    assertThat(
            Stream.of("title=Gang+Wan+Ying+Yang", "issn=1469-7793", "title=Tides")
                .map(query -> library.verdict("genre=journal&" + query)))
        .containsExactly("certain", "certain", "unmatched");
  }

  @Test
  void theIssnLTableJoinsPrintAndOnlineAndTellsNamesakesApart() {
    library.write(
        "titles/issn-l.txt", "ISSN\tISSN-L\n0300-8177\t0300-8177\n1573-4919\t0300-8177\n");
    assertThat(library.verdict("issn=0300-8177")).isEqualTo("certain");
    assertThat(library.verdict("title=Marine+Cell+Biochemistry&issn=0028-0836"))
        .isEqualTo("unmatched");
  }

  @Test
  void aFileThatIsNoTableIsNamedAndTheHoldingsStillLoad() {
    library.write("titles/page.html", "<html>Sign in</html>");
    assertThat(library.loader().load().problems())
        .singleElement()
        .asString()
        .contains("page.html", "neither NLM's J_Medline");
    assertThat(library.verdict("issn=0020-1693")).isEqualTo("certain");
  }

  @Test
  void theNearestTitlesAreSuggested() {
    TitleList titles = library.loader().load().titles();
    Requester reader = new Requester("", "");
    assertThat(titles.nearest("Harbour Buisness Review", reader))
        .extracting(ListedJournal::title)
        .containsExactly("Harbour Business Review: HBR");
    assertThat(titles.nearest("MCB", reader)).hasSize(1);
    assertThat(titles.nearest("Alpine Review", reader)).isEmpty();
  }
}
