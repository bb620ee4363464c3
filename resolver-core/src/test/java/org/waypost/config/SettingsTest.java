package org.waypost.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.TestLibrary;
import org.waypost.resolve.Service;
import org.waypost.yaml.ConfigException;

class SettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      direct-lnk: true                                 | did you mean 'direct-link'
      direct-link: perhaps                             | true or false
      library: {base-url: links.example}               | https://
      proxy: {type: ezprox, url: 'https://p.example'}  | ezproxy
      proxy: {type: ezproxy, url: 'https://p.example', skip-hosts: ['https://a.example']} | a bare host
      packages: [{file: acme.txt, outage: {message: M, from: 2027-01-09, until: 2026-01-01}}] | ends before
      trusted-proxies: [300.1.1.1]                     | 300.1.1.1
      services: [{target: iliad}]                      | did you mean 'illiad'
      services: [{target: illiad}]                     | the target 'illiad' needs 'base'
      packages: [{file: acme.txt, target: gale}]       | 'customer_id'
      packages: [{file: gone.txt}]                     | there is no file holdings/gone.txt
      packages: [{file: ../secret.txt}]                | a file in holdings/
      packages: [{file: acme.txt, audiences: [nobody]}] | audience 'nobody'
      strict: false                                    | twice
      """)
  void aMistakeIsRefusedWithFileLineAndRemedy(String line, String complaint) {
    TestLibrary shelf =
        new TestLibrary(folder)
            .holdings("acme", TestLibrary.HARBOUR)
            .settings("strict: true\n" + line + "\n");
    assertThatThrownBy(() -> shelf.loader().load())
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("waypost.yaml, line 2", complaint);
  }

  @Test
  void aDefaultServiceCanBeTurnedOff() {
    TestLibrary shelf =
        new TestLibrary(folder).settings("services: [{target: worldcat, enabled: false}]");
    assertThat(shelf.resolve("title=Tides").services())
        .extracting(Service::target)
        .containsExactly("google-scholar");
  }

  @Test
  void theLibrarysTargetReplacesTheShippedOne() {
    TestLibrary shelf =
        new TestLibrary(folder)
            .write(
                "targets/mine.yaml",
                "{id: pubmed, type: abstract, default: true, links: [{level: article, url: 'https://m.example/${pmid}'}]}");
    assertThat(shelf.resolve("id=pmid:7").services())
        .extracting(Service::url)
        .containsExactly("https://m.example/7");
  }
}
