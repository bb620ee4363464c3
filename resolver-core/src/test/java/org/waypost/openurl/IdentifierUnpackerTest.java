package org.waypost.openurl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestLibrary;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Issn;
import org.waypost.citation.Tag;
import org.waypost.resolve.Service;
import org.waypost.target.ServiceType;
import org.waypost.text.WebAddress;

class IdentifierUnpackerTest {
  private static final OpenUrlReader READER = new OpenUrlReader();

  private static Citation read(String key, String value) throws OpenUrlException {
    return READER.read(key + "=" + URLEncoder.encode(value, UTF_8)).objects().get(0).citation();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id   | bibcode:1992ApJ...400L...1W                                     | 0004-637X | 1992       | 400 |     | L1
      id   | bibcode:2016ApJ...818L..22A                                     | 2041-8205 | 2016       | 818 |     | L22
      id   | bibcode:2013A&A...552A.143S                                     | 0004-6361 | 2013       | 552 |     | A143
      id   | bibcode:2018PhRvL.120b9901P                                     | 0031-9007 | 2018       | 120 |     | 029901
      id   | bibcode:1971Sci...174R.142S                                     | 0036-8075 | 1971       | 174 |     | 142
      id   | bibcode:1998JGR...10317777T                                     | 0148-0227 | 1998       | 103 |     | 17777
      id   | bibcode:2019JHEP...05..087A                                     | 1126-6708 | 2019       |     | 5   |
      id   | bibcode:1983bhwd.book.....S                                     |           | 1983       |     |     |
      sici | 0095-4403(199502/03)21:3<12:WATIIB>2.0.TX;2-J                   | 0095-4403 | 1995       | 21  | 3   | 12
      sici | 1234-5679(199521)21:1/2<>1.0.TX;2-J                             | 1234-5679 | 1995       | 21  | 1/2 |
      id   | doi:10.1002/(SICI)1097-0061(19980130)14:2<161::AID-Y>3.0.CO;2-Y | 1097-0061 | 1998-01-30 | 14  | 2   | 161
      id   | doi:10.1890/0012-9658(2006)87[0032:TIOPMA]2.0.CO;2              | 0012-9658 | 2006       | 87  |     | 32
      id   | doi:10.1061/0733-9429(2004)130                                  |           |            |     |     |
      id   | doi:10.1016/0370-2693(94)90001-9                                |           |            |     |     |
      """)
  void anIdentifierSpellsOutItsPlace(
      String key, String value, String issn, String date, String volume, String issue, String page)
      throws Exception {
    Citation citation = read(key, value);
    assertThat(
            Arrays.asList(
                citation.issns().stream().map(Issn::toString).findFirst().orElse(null),
                Objects.toString(citation.date(), null),
                citation.get(Tag.VOLUME),
                citation.get(Tag.ISSUE),
                citation.get(Tag.SPAGE)))
        .containsExactly(issn, date, volume, issue, page);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0306406152(1993)(10;EAAWL;234-261)2.2.TX;1-1",
        "0306406152(1993)<234:EAAWL>2.2.TX;1-9"
      })
  void aBiciIsAChapter(String bici) throws Exception {
    assertThat(read("bici", bici))
        .extracting(Citation::genre, each -> each.isbns().toString(), each -> each.get(Tag.SPAGE))
        .containsExactly(Genre.BOOKITEM, "[9780306406157]", "234");
  }

  @ParameterizedTest
  @CsvSource({
    "arXiv:0804.2273v2,0804.2273v2", "info:arxiv/math.GT/0309136,math/0309136",
        "oai:arXiv.org:astro-ph/0601001,astro-ph/0601001",
        "oai:arXiv:physics/0003005,physics/0003005",
    "info:oai/arXiv.org:1707.08567,1707.08567", "https://arxiv.org/pdf/1707.08567.pdf,1707.08567",
        "doi:10.48550/arXiv.1902.02534,1902.02534", "1707.08567,1707.08567",
    "bibcode:2023arXiv231108680T,2311.08680", "bibcode:2008arXiv0804.2273L,0804.2273",
        "bibcode:2006astro.ph..1001G,astro-ph/0601001", "bibcode:1999hep.th...11001A,hep-th/9911001"
  })
  void arxivIdsComeInManyForms(String sent, String id) throws Exception {
    assertThat(read("id", sent).get(Tag.ARXIV)).isEqualTo(id);
  }

  @Test
  void whatWasSentIsNotMixedWithAnotherPlace() throws Exception {
    assertThat(
            READER
                .read("title=T&volume=9&id=bibcode:1992ApJ...400L...1W")
                .objects()
                .get(0)
                .citation()
                .tags())
        .containsOnlyKeys(Tag.TITLE, Tag.VOLUME, Tag.BIBCODE);
  }

  @ParameterizedTest
  @CsvSource({
    "doi:10.5555/abc,PUBLISHER,doi.org", "pmid:7,ABSTRACT,pubmed.ncbi.nlm.nih.gov",
        "PMC123,OPEN_ACCESS,pmc.ncbi.nlm.nih.gov", "hdl:2027/abc,PUBLISHER,hdl.handle.net",
    "oai:arXiv.org:0804.2273,OPEN_ACCESS,arxiv.org", "oai:repo.example:7,PUBLISHER,oai.core.ac.uk",
        "bibcode:1983bhwd.book.....S,ABSTRACT,ui.adsabs.harvard.edu",
        "info:lccn/34025476,CATALOGUE,lccn.loc.gov"
  })
  void aBareIdentifierYieldsItsOwnPage(
      String id, ServiceType type, String host, @TempDir Path folder) {
    assertThat(new TestLibrary(folder).resolve("id=" + id).services().get(0))
        .extracting(Service::type, each -> WebAddress.host(each.url()))
        .containsExactly(type, host);
  }
}
