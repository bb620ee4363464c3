package org.waypost.openurl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedCitationTest {
  private static String read(String text) throws OpenUrlException {
    String query = PastedCitation.toQuery(text, issn -> issn.toString().equals("1234-5679"));
    return query == null
        ? null
        : OpenUrlWriter.version01(new OpenUrlReader().read(query).objects().get(0).citation())
            .replaceFirst("genre=\\w+&", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      https://doi.org/10.5555/ABC                                             | id=doi%3A10.5555%2Fabc
      Roy, A. (2019). Tides. (doi:10.5555/abc).                               | id=doi%3A10.5555%2Fabc
      https://pub.example/doi/10.5555%2Fabc/full?af=R                         | id=doi%3A10.5555%2Fabc
      <https://doi.org/10.5555/abc>                                           | id=doi%3A10.5555%2Fabc
      DOI：10.5555/abc。                                                      | id=doi%3A10.5555%2Fabc
      (doi:10.5555/a(97)1)                                                    | id=doi%3A10.5555%2Fa%2897%291
      https://pub.example/article?id=10.5555/abc&tab=1                        | id=doi%3A10.5555%2Fabc
      https://pub.example/content/10.1101/123456v1.full                       | id=doi%3A10.1101%2F123456
      https://pub.example/doi/10.1093/nar/gkab1112/6446529                    | id=doi%3A10.1093%2Fnar%2Fgkab1112
      https://p.example/login?qurl=https%3A%2F%2Fs.example%3Fissn%3D1234-5679 | issn=1234-5679
      https://s.example/?sfx.response_type=simplexml&issn=1234-5679#top       | issn=1234-5679
      PMID: 37953305                                                          | id=pmid%3A37953305
      https://pubmed.ncbi.nlm.nih.gov/37953305/?from=x                        | id=pmid%3A37953305
      00029602                                                                | id=pmid%3A29602
      12345679                                                                | issn=1234-5679
      ISSN 2434-561x                                                          | issn=2434-561X
      0-306-40615-2                                                           | isbn=9780306406157
      ISBN-13: 978-0-306-40615-7                                              | isbn=9780306406157
      arXiv:1707.08567v2                                                      | id=arxiv%3A1707.08567v2
      https://sfx.other.example/sfx?sid=A:B&amp;issn=1234-5679                | issn=1234-5679
      https://p.example/login?url=https://sfx.example/sfx?rft.issn=1234-5679  | issn=1234-5679
      https://other.example/page                                              |
      Harbour Studies                                                         |
      """)
  void tellsWhatWasPasted(String text, String query) throws Exception {
    assertThat(read(text)).isEqualTo(query);
  }
}
