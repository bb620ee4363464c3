package org.waypost.target;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestLibrary;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.openurl.OpenUrlReader;
import org.waypost.text.WebAddress;

class ShippedTargetsTest {
  private static final Targets TARGETS = Targets.shipped();

  @Test
  void eachHasEvidenceAndExamplesThatHold() {
    OpenUrlReader reader = new OpenUrlReader();
    assertThat(TARGETS.all())
        .hasSizeGreaterThanOrEqualTo(80)
        .allSatisfy(
            target -> {
              assertThat(target.evidence()).as(target.id()).isNotBlank();
              assertThat(target.exampleCount()).as(target.id()).isPositive();
              assertThat(target.runExamples(reader)).isEmpty();
            });
  }

  @Test
  void noHostBelongsToTwo() {
    assertThat(TARGETS.all().stream().flatMap(target -> target.hosts().stream()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "search.ebscohost.com",
        "gateway.proquest.com",
        "www.jstor.org",
        "muse.jhu.edu",
        "find.galegroup.com",
        "ovidsp.ovid.com",
        "www.ingentaconnect.com",
        "heinonline.org",
        "www.bioone.org"
      })
  void anAggregatorNeverSendsAReaderToThePublishersPaywall(String host, @TempDir Path folder) {
    TestLibrary shelf =
        new TestLibrary(folder).holdings("list", TestLibrary.HARBOUR.replace("acme.example", host));
    assertThat(shelf.copies("issn=1234-5679&date=2000&id=doi:10.1016/j.abc"))
        .singleElement()
        .satisfies(copy -> assertThat(WebAddress.host(copy.url())).isNotEqualTo("doi.org"));
  }

  @ParameterizedTest
  @CsvSource({
    "http://www.springerlink.com/content/1,springerlink",
    "http://ach.sagepub.com/,sage",
    "http://WWW3.Interscience.Wiley.com/j,wiley",
    "http://web.a.ebscohost.com/x,ebscohost",
    "https://notjstor.org/,"
  })
  void formerHostsAreRecognised(String url, String id) {
    assertThat(
            Optional.ofNullable(TARGETS.serving(Holding.of(Map.of(Column.TITLE_URL, url))))
                .map(Target::id))
        .isEqualTo(Optional.ofNullable(id));
  }
}
