package org.waypost.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.TestLibrary;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.yaml.ConfigException;

class LinkTest {
  private TestLibrary shelf;

  @BeforeEach
  void stock(@TempDir Path folder) {
    shelf = new TestLibrary(folder).holdings("acme", TestLibrary.HARBOUR);
  }

  @ParameterizedTest
  @CsvSource({
    "volume=12&spage=7,ARTICLE,/1234-5679?v=12&p=7",
    "volume=12&issue=Suppl+2&spage=7,ARTICLE,/1234-5679?v=12&i=Suppl%202&p=7",
    "volume=12&issue=3-4,ISSUE,/1234-5679/12/3-4",
    "volume=12,VOLUME,/1234-5679/12",
    "volume=XII,VOLUME,/1234-5679/12",
    "spage=7,JOURNAL,/harbour",
    "rft_id=info:doi/10.5555/(SICI)12:3%3C45::AID-X%3E3.0.CO;2-P,ARTICLE,/doi/10.5555/%28sici%2912%3A3%3C45%3A%3Aaid-x%3E3.0.co%3B2-p",
    "id=doi:10.5555/../${volume},ARTICLE,/doi/10.5555/..%2F%24%7Bvolume%7D"
  })
  void aLinkGoesAsDeepAsTheFieldsAllowAndSaysWhereItLands(String fields, Level level, String path) {
    Resolution resolution = shelf.resolve("issn=1234-5679&date=2000&atitle=Tides&" + fields);
    assertThat(resolution.services().get(0))
        .extracting(Service::level, Service::url)
        .containsExactly(level, "https://acme.example" + path);
    assertThat(resolution.direct() != null).isEqualTo(level == Level.ARTICLE);
  }

  @Test
  void everyOutgoingAddressIsValid() {
    shelf.settings(
        "services: [{target: illiad, with: {base: 'https://ill.example/illiad/illiad.dll'}}, {target: google}]");
    assertThat(shelf.resolve("issn=1234-5679&atitle=Educación y \"niñez\"").services())
        .extracting(Service::url)
        .allSatisfy(url -> assertThat(URI.create(url).toASCIIString()).isEqualTo(url))
        .anySatisfy(
            url ->
                assertThat(url)
                    .startsWith(
                        "https://ill.example/illiad/illiad.dll?Action=10&Form=30&genre=article&")
                    .contains("Educaci%C3%B3n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      https://${title}/x; would choose the site
      https://a.example/${doi:lowr}; did you mean 'lower'
      https://a.example/${doi; '}' is missing
      https://a.example/{doi}; has no '$'
      https://a.example/${doi:match([)}; not a regular expression
      javascript:alert(1); must start with https://
      """)
  void aBadTemplateIsRefusedAtLoadWithItsLine(String template, String complaint) {
    shelf.write(
        "targets/bad.yaml", "id: bad\nlinks:\n  - level: article\n    url: " + template + "\n");
    assertThatThrownBy(() -> shelf.loader().load())
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("bad.yaml", "line 4", complaint);
  }
}
