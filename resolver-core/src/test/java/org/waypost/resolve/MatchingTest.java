package org.waypost.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestLibrary;

class MatchingTest {
  private TestLibrary shelf;

  @BeforeEach
  void stock(@TempDir Path folder) {
    shelf =
        new TestLibrary(folder)
            .holdings(
                "journals",
                """
            publication_title|print_identifier|online_identifier|title_url|date_first_issue_online|date_last_issue_online|title_id|preceding_publication_title_id
            The Côte & Harbour Review|1234-5679|2434-561X|https://acme.example/review|1990||review|notes
            Harbour Notes|0002-9602||https://acme.example/notes|1950|1989|notes|
            教育資料與圖書館學|1013-090X||https://acme.example/joemls|2003|||
            Inorganica Chimica Acta|0020-1693||https://acme.example/ica|1967|||
            Journal of Physics|0022-3727||https://acme.example/jp|1967|||
            Journal of Physiology|0022-3751||https://acme.example/jpl|1967|||
            """)
            .holdings(
                "books",
                """
            publication_title|print_identifier|title_url|first_author|date_monograph_published_print
            Poems|9780306406157|https://books.example/poems|Roy|1999
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "issn=12345679,certain", "eissn=2434-561x,certain",
        "genre=journal&title=cote+and+harbour+review.,certain",
        "genre=journal&title=教育资料与图书馆学,certain",
    "isbn=0-306-40615-2,certain", "genre=book&title=Poems&aulast=Roy,certain",
        "genre=book&title=Poems&aulast=Roy&date=2015,uncertain",
        "genre=journal&title=Inorg.+Chim.+Acta,certain"
  })
  void findsTheWork(String query, String verdict) {
    assertThat(shelf.verdict(query)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "issn=0028-0836&title=Cote+and+Harbour+Review",
        "genre=book&title=Harbour+Notes",
        "genre=journal&title=Poems",
        "genre=book&btitle=Poems",
        "genre=book&title=Poems&aulast=Keats",
        "title=Poems&isbn=9781616897062&aulast=Roy",
        "genre=journal&title=J.+Phys."
      })
  void neverOffersAnotherWork(String query) {
    assertThat(shelf.verdict(query)).isEqualTo("unmatched");
  }

  @Test
  void followsAJournalToItsFormerAndLaterTitle() {
    assertThat(shelf.copies("issn=1234-5679&date=1960&volume=11&spage=7"))
        .extracting(Service::url, Service::heldAs)
        .containsExactly(tuple("https://acme.example/0002-9602?v=11&p=7", "Harbour Notes"));
    assertThat(shelf.copies("issn=0002-9602&date=2000&volume=11&spage=7"))
        .extracting(Service::url)
        .containsExactly("https://acme.example/1234-5679?v=11&p=7");
  }

  @ParameterizedTest
  @CsvSource({
    "title=The+Times&issn=0140-0460,uncertain",
    "title=La+Presse&genre=journal,unmatched",
    "title=Harbour+Notes+(London)&genre=journal,uncertain",
    "title=Śląskie+Studia&genre=journal,certain",
    "title=Ecology&genre=journal,certain",
    "genre=article&title=Book+Reviews&issn=0028-0836&isbn=9780306406157&issue=1&atitle=On+Poems,unmatched"
  })
  void aTitleIsNoSurerThanItsEvidence(String query, String verdict) {
    shelf.holdings(
        "news",
        TestLibrary.HEADER
            + "The Times||https://a.example/1|||\nDie Presse||https://a.example/2|||\n&#346;l&#261;skie Studia||https://a.example/3|||\n"
            + "Ecology (ältere Jahrgänge via JSTOR)||https://a.example/4|||\n");
    assertThat(shelf.verdict(query)).isEqualTo(verdict);
  }

  @Test
  void ofJournalsThatShareAnIssnOnlyTheCitedOneIsCertain() {
    shelf.holdings(
        "law",
        TestLibrary.HEADER
            + "Port Tax Journal|0028-0836|https://a.example/tax|1990||\nPort Law Review|0028-0836|https://a.example/law|1990||\n");
    assertThat(shelf.copies("title=Port+Law+Review&issn=0028-0836&date=2000"))
        .extracting(Service::url, Service::certain)
        .containsExactly(
            tuple("https://a.example/law", true), tuple("https://a.example/tax", false));
  }

  @Test
  void anAbbreviationGivesNoRedirectAndIsNotFollowedToAnotherTitle() {
    assertThat(shelf.resolve("title=Inorg.+Chim.+Acta&date=2000&volume=9&spage=7").direct())
        .isNull();
    assertThat(shelf.copies("title=Harb.+Not.&date=2000&volume=9&spage=7")).isEmpty();
  }
}
