package org.waypost.citation;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      Harbour Review: HR                              # Harbour Review   # WITHOUT_ACRONYM
      Harbour Review, The (HR) (Acme via Gather)      # Harbour Review   # WITHOUT_ACRONYM
      JPS : Journal of Port Studies                   # Journal of Port Studies # WITHOUT_ACRONYM
      JPS Journal of Port Studies                     # Journal of Port Studies # WITHOUT_ACRONYM
      Journal of Port Studies, The / JPS              # JPS              # SHORTENED
      Tides : a journal of the coast                  # Tides            # SHORTENED
      Tides (Porton, NS)                              # Tides            # SHORTENED
      Annals of Ports. Second Series                  # Annals of Ports  # SHORTENED
      Port Genetics, Part A                           # Port Genetics    # SHORTENED
      Revue du port = Harbour Review                  # Harbour Review   # WHOLE
      港灣研究=Harbour Studies                          # 港湾研究          # WHOLE
      Science, Ports & Values                         # Science          #
      Chem. Rev.                                      # Chem             #
      Dredging/Mining Clinics                         # Dredging         #
      """)
  void aTitleStandsForItsShorterNames(String title, String name, JournalNames.Form form) {
    JournalNames.Name found = JournalNames.of(title).withKey(Titles.key(name));
    assertThat(found == null ? null : found.form()).isEqualTo(form);
  }

  @Property(tries = 500, seed = "1")
  void anyTextHasItsWholeNameFirstAndNoKeyTwice(
      @ForAll @Chars({'a', 'B', 'C', ' ', '(', ')', '[', ':', '=', '/', '-', '.', ',', '港'})
          String title) {
    JournalNames names = JournalNames.of(title);
    assertThat(names.whole().key()).isEqualTo(Titles.key(title));
    assertThat(names.names()).extracting(JournalNames.Name::key).doesNotHaveDuplicates();
    assertThat(BookName.of(title).key()).isEqualTo(Titles.key(title));
  }
}
