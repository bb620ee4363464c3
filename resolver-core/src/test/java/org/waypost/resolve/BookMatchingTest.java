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
import org.waypost.target.Level;

class BookMatchingTest {
  private TestLibrary library;

  @BeforeEach
  void stock(@TempDir Path folder) {
    library =
        new TestLibrary(folder)
            .holdings(
                "books",
                """
        publication_title|print_identifier|title_url|first_author|date_monograph_published_print|monograph_volume|monograph_edition|title_id|parent_publication_title_id|publication_type|other_ISBNs
        Tidal Engineering|9780306406157|https://b.example/tidal|Roy|2018||Second|tidal||monograph|9781616897062
        Sluices||https://b.example/tidal/3|Ng|2018|||tidal3|tidal|chapter|
        Sluices||https://b.example/other/9|Okafor|2001|||other9|other|chapter|
        A History of Ports|9780000000019|https://b.example/ports/1|Roy|2001|1||||monograph|9780000000033
        A History of Ports|9780000000026|https://b.example/ports/2|Roy|2002|2||||monograph|9780000000033
        Marine Enzymes, Part A|9780000000040|https://b.example/a|Li|1999|||||monograph|
        The Next Pilot: Repairing the Service|9780000000057|https://b.example/pilot|Eisen|2007|||||monograph|
        Salt Marshes|9780000000064|https://b.example/salt|Reed|2010|56|||series|monograph|
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "isbn=9781616897062, certain",
    "title=Tidal+Engineering&aulast=Roy&edition=2nd+ed., certain",
    "title=Tidal+Engineering&aulast=Roy&edition=3, uncertain",
    "title=Tidal+Engineering+(3rd+edition)&aulast=Roy, uncertain",
    "isbn=9780306406157&edition=3, uncertain",
    "title=Tidal+Engineering:+3rd+revised+edition&aulast=Roy, uncertain",
    "title=Tidal+Engineering&aulast=Roy&edition=Revised, uncertain",
    "title=Tidal+Engineering&aulast=Roy&edition=第二版, certain",
    "title=Tidal+Engineering:+Book+2&aulast=Roy, uncertain",
    "title=Marine+Enzymes+Part+A+Volume+2&aulast=Li, uncertain",
    "title=Salt+Marshes&aulast=Reed&edition=2, uncertain",
    "title=Salt+Marshes&aulast=Reed&volume=56, certain",
    "isbn=9780000000064&volume=2, certain",
    "title=Marine+Enzymes+Part+A&aulast=Li, certain",
    "title=Marine+Enzymes.+Part+B&aulast=Li, uncertain",
    "title=Marine+Enzymes&aulast=Li, uncertain",
    "isbn=9780000000019, certain",
    "isbn=9780000000019&volume=II, uncertain",
    "title=The+next+pilot+repairing+the+service&aulast=Eisen, certain",
    "title=Salt+marshes+a+natural+history&aulast=Reed, uncertain"
  })
  void anotherEditionOrVolumeIsNeverCertain(String query, String verdict) {
    assertThat(library.verdict("genre=book&" + query)).isEqualTo(verdict);
  }

  @Test
  void editionsWithoutIsbnsAreToldApartByTheirYears() {
    library.holdings(
        "rivers",
        "publication_title|title_url|first_author|date_monograph_published_print\nRiver Geology|https://b.example/1990|Orr|1990\nRiver Geology|https://b.example/2015|Orr|2015\n");
    assertThat(library.copies("genre=book&title=River+Geology&aulast=Orr&date=2015"))
        .extracting(Service::url, Service::certain)
        .containsExactly(
            tuple("https://b.example/2015", true), tuple("https://b.example/1990", false));
  }

  @Test
  void thePartsOfASetAreNamedAndTheCitedOneComesFirst() {
    assertThat(library.copies("genre=book&isbn=9780000000033&volume=2"))
        .extracting(copy -> String.valueOf(copy.listedAs()), Service::certain)
        .containsExactly(
            tuple("A History of Ports, volume 2", true),
            tuple("A History of Ports, volume 1", false));
    assertThat(library.resolve("genre=book&isbn=9780000000033").direct()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"isbn=9780306406157", "title=Tidal+Engineering&aulast=Roy"})
  void aChaptersRowIsFoundThroughItsBook(String book) {
    assertThat(library.copies("genre=bookitem&atitle=Sluices&" + book))
        .extracting(Service::url, Service::level)
        .containsExactly(
            tuple("https://b.example/tidal/3", Level.CHAPTER),
            tuple("https://b.example/tidal", Level.BOOK));
  }
}
