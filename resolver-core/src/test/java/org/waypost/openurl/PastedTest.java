package org.waypost.openurl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedTest {
  private static String read(String text) throws OpenUrlException {
    String query = Pasted.toQuery(text, issn -> issn.toString().equals("1234-5679"));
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
