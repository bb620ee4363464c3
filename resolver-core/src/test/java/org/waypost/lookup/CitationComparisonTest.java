package org.waypost.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.OpenUrlReader;

class CitationComparisonTest {
  private static final OpenUrlReader READER = new OpenUrlReader();
  private static final String RECORD =
      "id=doi:10.5555/abc&genre=article&title=Harbour+Studies&issn=1234-5679&atitle=Tides+and+trade:+part+I&aulast=van+Royen&volume=30&spage=7&date=2019";

  private static CitationComparison with(String query) throws OpenUrlException {
    return new CitationComparison(
        READER.read("id=doi:10.5555/abc&" + query).objects().get(0).citation(),
        READER.read(RECORD).objects().get(0).citation());
  }

  @ParameterizedTest
  @CsvSource({
    "'',false",
    "atitle=TIDES+%26+TRADE,false",
    "atitle=Tides+and+trad...,false",
    "title=Harb.+Stud.&issn=2434-561X,false",
    "title=Tides+and+trade,false",
    "atitle=Gezeiten+und+Handel&issn=1234-5679&volume=30&spage=7,false",
    "issn=1234-5679&volume=30&spage=1,false",
    "atitle=Salt+marshes,true",
    "title=Marsh+Review&genre=article&date=2001&aulast=Ng,true",
    "issn=1234-5679&date=1999&aulast=Ng,true",
    "issn=2434-561X&volume=30&date=2019,false",
    "atitle=Gezeiten&aulast=Royen&issn=1234-5679&date=2019,false",
    "atitle=潮汐與貿易&aulast=王&issn=1234-5679,false",
    "title=Harbour+Studies&volume=2019,false",
    "atitle=Salt&aulast=Royen&issn=1234-5679&date=2019&volume=30&spage=99,true",
    "atitle=Salt+marshes&issn=1234-5679&volume=30&spage=99,true",
    "issn=2434-561X,true",
    "issn=1234-5679&volume=4,true",
    "atitle=Tides+and+trade&volume=4&spage=99,true",
    "genre=book&title=Salt+marshes,true"
  })
  void aRecordIsAnotherWorkOnlyOnGoodGrounds(String cited, boolean another) throws Exception {
    assertThat(with(cited).isAnotherWork()).isEqualTo(another);
  }

  @ParameterizedTest
  @CsvSource({
    "atitle=Tides+and+Trade.+Part+I&aulast=Royen&date=2019,true",
        "atitle=Tides+and+trade:+part+II&aulast=Royen&date=2019,false",
    "atitle=Tides+and+trade:+part+I&aulast=Ng&date=2019,false",
        "atitle=Tides+and+trade:+part+I&aulast=Royen&date=2018,false",
    "atitle=Tides+and+trade:+part+I&aulast=Royen&date=2019&issn=2434-561X,false"
  })
  void aSearchHitNeedsTitleAuthorAndYear(String cited, boolean accepted) throws Exception {
    assertThat(with(cited).isSurelyTheSame(Set.of(2019))).isEqualTo(accepted);
  }
}
