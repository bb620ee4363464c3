package org.waypost.citation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      20190312            | 2019-03-12
      20190312T10:15      | 2019-03-12
      2019/3/12           | 2019-03-12
      2019年3月12日        | 2019-03-12
      2010/11             | 2010
      2010/12             | 2010-12
      2019-02-31          | 2019-02
      12 March 2019       | 2019-03-12
      March-April 2019    | 2019
      05/12/2019          | 2019
      in press            |
      """)
  void aDateHasNoMorePrecisionThanItSurelyHas(String written, String date) {
    assertThat(Objects.toString(DateParser.unambiguous(written), null)).isEqualTo(date);
  }

  @Test
  void theOrderOfDayAndMonthIsLeftToTheCaller() {
    assertThat(DateParser.parse("3/12/19 10:15"))
        .isEqualTo(new DateParser.Parts(DateParser.Form.YEAR_LAST, "19", 3, 12, "//", " 10:15"));
  }

  @Test
  void aYearOfTheRepublicBecomesAWesternOne() {
    assertThat(DateParser.withWesternYear(ChineseNumerals.inDate("民國九十二年六月"))).isEqualTo("2003年6月");
    assertThat(DateParser.withWesternYear("民前1年")).isEqualTo("1911年");
    assertThat(DateParser.withWesternYear("2003[民92]")).isEqualTo("2003[民92]");
  }
}
