package org.waypost.citation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersonNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Roy, Ann              | Roy         | Ann
      Ann Roy; Bo Ng        | Roy         | Ann
      Roy AB, Ng B          | Roy         | AB
      Jan van der Berg Jr.  | van der Berg| Jan
      王 小明               | 王          | 小明
      UNESCO                | UNESCO      | ''
      """)
  void theFirstNameOfAFieldIsSplit(String field, String family, String given) {
    assertThat(PersonName.parse(field)).isEqualTo(new PersonName(family, given));
  }

  @Test
  void aSurnameOfSeveralWordsIsNotSplit() {
    assertThat(PersonName.inSurnameField("St. John").family()).isEqualTo("St. John");
    assertThat(PersonName.inSurnameField("García Márquez").family()).isEqualTo("García Márquez");
    assertThat(PersonName.inSurnameField("R. Feo")).isEqualTo(new PersonName("Feo", "R."));
  }
}
