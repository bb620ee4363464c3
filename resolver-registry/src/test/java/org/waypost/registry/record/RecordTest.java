package org.waypost.registry.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.text.PercentEncoding;

class RecordTest {
  @ParameterizedTest
  @CsvSource({
    "2003[民92],2003",
    "民92,2003",
    "民國92年6月5日,2003-06-05",
    "中華民國元年,1912",
    "２００３年６月,2003-06",
    "[c1908],1908",
    "2020-01-01,2020-01-01",
    "民國九十二年六月,2003-06",
    "民國一百零一年十二月廿五日,2012-12-25",
    "民一〇一,2012",
    "二〇〇三年六月,2003-06",
    "民國前3年,1909",
    "民前一年,1911",
    "92/06/15,2003-06-15",
    "102.6.15,2013-06-15",
    "92年6月,2003-06",
    "15/06/03,",
    "21/06/2003,2003-06-21",
    "6/21/2003,2003-06-21",
    "05/06/2003,2003",
    "光緒三十四年,",
    "清光緒,"
  })
  void datesAreReadAsCataloguersWriteThem(String written, String meant) {
    assertThat(Objects.toString(RecordDates.read(written), null)).isEqualTo(meant);
  }

  @Property(seed = "6", tries = 500)
  void anyLocalNameGivesAnIdentifierThatIsKnownAgain(@ForAll String localName) {
    String suffix = PersistentIds.suffix(localName);
    String id =
        PersistentIds.stamp("000005", Instant.parse("2026-01-01T00:00:00Z"))
            + "-"
            + (suffix.isEmpty() ? "1" : suffix);
    assertThat(PersistentIds.registrantOf(id)).isEqualTo("000005");
    assertThat(PercentEncoding.path(id)).isEqualTo(id);
  }
}
