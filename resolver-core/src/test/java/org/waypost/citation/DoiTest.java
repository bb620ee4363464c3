package org.waypost.citation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DoiTest {
  @Test
  void aFieldLosesItsCapitalsAndWhatFollowsTheDoi() {
    assertThat(Doi.inField("10.5555/ABC. Epub 2019")).isEqualTo("10.5555/abc");
    assertThat(Doi.inField("abc/10.5555")).isNull();
  }

  @Test
  void aRecordsValueIsADoiOnlyIfItIsNothingElse() {
    assertThat(Doi.whole("https://doi.org/10.5555/A%3C1%3E+b")).isEqualTo("10.5555/A<1>+b");
    assertThat(Doi.whole("see 10.5555/abc")).isEmpty();
  }

  @Test
  void aDoiIsFoundInAReferenceOrAnAddress() {
    assertThat(Doi.findIn("Roy (2019). Tides (doi:10.5555/a(1)).")).isEqualTo("10.5555/a(1)");
    assertThat(Doi.findIn("https://acme.example/doi/10.5555%2Fabc/full?x=1"))
        .isEqualTo("10.5555/abc");
    assertThat(Doi.findIn("version 10.5")).isNull();
  }
}
