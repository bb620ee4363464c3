package org.waypost.titles;

import static org.assertj.core.api.Assertions.assertThat;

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

class TitleListTest {
  private TestLibrary shelf;

  @BeforeEach
  void stock(@TempDir Path folder) {
    shelf =
        new TestLibrary(folder)
            .holdings(
                "first",
                """
            publication_title|print_identifier|online_identifier|date_first_issue_online|date_last_issue_online|coverage_depth
            The Étuary Review|1234-5679||1950|1990|
            National Harbour Quarterly|0028-0836||2000||
            教育資料與圖書館學|1013-090X||2003||
            19th Century Ports||||||
            Tides|0002-9602||1970||
            Tides|0022-3727||1980||
            Harbour Notes|0020-1693||1960|1970|print
            Indexed Only|0022-3751||1960||abstracts
            A Book|9780306406157||||
            """)
            .holdings(
                "second",
                """
            publication_title|print_identifier|online_identifier|date_first_issue_online|date_last_issue_online|embargo_info
            Etuary review|1234-5679|2434-561X|1980|2005|
            Etuary Review: a journal of ports||2434-561X|2010||P1Y
            National Harbour Quarterly||1476-4687|1990||
            """);
  }

  private List<ListedJournal> find(String text, String letter) {
    return shelf
        .loader()
        .load()
        .titles()
        .find(new TitleQuery(text, letter, TitleQuery.Match.WORDS), new Requester("", ""), 0, 50)
        .journals();
  }

  @Test
  void eachJournalAppearsOnceInFilingOrderWithOneStatement() {
    assertThat(find("", ""))
        .extracting(journal -> journal.title() + ": " + journal.coverage())
        .containsExactly(
            "19th Century Ports: Online: years not stated",
            "Etuary review: Online: 1950-2005 and 2010-2024",
            "Harbour Notes: In print: 1960-1970",
            "National Harbour Quarterly: Online: 1990 onward",
            "Tides: Online: 1970 onward",
            "Tides: Online: 1980 onward",
            "教育資料與圖書館學: Online: 2003 onward");
  }

  @ParameterizedTest
  @CsvSource({
    "rev étu,'',Etuary review", "the etuary,'',Etuary review", "2434561x,'',Etuary review",
        "Natl. Harb. Q.,'',National Harbour Quarterly", "NHQ,'',National Harbour Quarterly",
    "图书馆,'',教育資料與圖書館學", "'',E,Etuary review", "'',0-9,19th Century Ports", "'',other,教育資料與圖書館學",
        "harbour,N,National Harbour Quarterly"
  })
  void findsByWordsBeginningsAbbreviationOrIssn(String text, String letter, String title) {
    assertThat(find(text, letter)).extracting(ListedJournal::title).containsExactly(title);
  }

  @Test
  void aTitleThatBeginsSoComesFirstAndTheMiddleOfAWordIsNoMatch() {
    assertThat(find("harb", ""))
        .extracting(ListedJournal::title)
        .containsExactly("Harbour Notes", "National Harbour Quarterly");
    assertThat(find("arbour", "")).isEmpty();
  }

  @Test
  void remarksInBracketsAreOneTitleButSectionsAreSeveral() {
    shelf.holdings(
        "third",
        """
     publication_title|print_identifier|online_identifier|date_first_issue_online|date_last_issue_online|embargo_info
     Marsh Journal: Birds|0036-8075|1095-9203|1991||
     Marsh Journal: Fish|0036-8075|1091-6490|1950||
     Marsh Letters|0027-8424||2001||
     Marsh Letters (London)|0027-8424||1980|2000|
     Marsh News|||2003|2009|R3Y
     """);
    assertThat(find("marsh", ""))
        .extracting(journal -> journal.coverage().toString())
        .containsExactly(
            "Online: 1991 onward",
            "Online: 1950 onward",
            "Online: 1980 onward",
            "Online: nothing at present");
  }

  @Test
  void anAbbreviationFindsItsJournalFirstAndAPlaceIsNoArticle() {
    shelf.holdings(
        "third",
        """
     publication_title|print_identifier
     Proceedings of the National Academy of Sciences of the United States of America|
     Annual Review of Plant Physiology B|
     Physical Review B|
     Los Angeles Times|
     """);
    assertThat(
            Stream.of("Proc Natl Acad Sci U S A", "Proc. Natl. Acad. Sci.", "Phys Rev B", "los ang")
                .map(text -> find(text, "").get(0).title().substring(0, 4)))
        .containsExactly("Proc", "Proc", "Phys", "Los ");
    assertThat(find("", "L")).extracting(ListedJournal::title).containsExactly("Los Angeles Times");
  }

  @Test
  void theListFollowsTheLibrarysPolicy() {
    shelf.settings(
        """
        audiences: [{id: law}]
        packages: [{file: second.txt, audiences: [law]}, {file: first.txt, corrections: [{title: Tides, drop: true}]}]
        """);
    assertThat(find("tides", "")).isEmpty();
    assertThat(find("etuary", ""))
        .extracting(journal -> journal.coverage().toString())
        .containsExactly("Online: 1950-1990");
  }
}
