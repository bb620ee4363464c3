package org.waypost.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestLibrary;
import org.waypost.text.Wording;

class LanguagesTest {
  private static final Object[] BLANKS = Collections.nCopies(10, "").toArray();

  @TempDir Path folder;

  private Languages languages() {
    return Setup.read(folder).languages();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      zh-TW,zh;q=0.9       | zh-Hant
      zh-HK                | zh-Hant
      zh-Hans-HK           | zh-Hans
      de,zh;q=0.8,en;q=0.5 | zh-Hans
      zh;q=0,en-GB;q=0.1   | en
      de                   | en
      ;;=-                 | en
      """)
  void theBrowsersPreferenceChooses(String header, String language) {
    assertThat(languages().accepted(header).language()).isEqualTo(language);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zh-Hant", "zh-Hans"})
  void aShippedLanguageLeavesNoEnglishAndUsesTheSameValues(String tag) {
    Wording words = languages().named(tag);
    assertThat(words.keys())
        .isEqualTo(Wording.ENGLISH.keys())
        .allSatisfy(
            key -> {
              assertThat(words.blanks(key))
                  .as(key)
                  .containsExactlyInAnyOrderElementsOf(Wording.ENGLISH.blanks(key));
              String english = Wording.ENGLISH.say(key, BLANKS);
              if (!key.startsWith("identifier.") && english.matches(".*[a-z].*")) {
                assertThat(words.say(key, BLANKS)).as(key).isNotEqualTo(english);
              }
            });
  }

  @Test
  void aLibraryOverridesWordsAddsALanguageAndChoosesTheDefault() {
    new TestLibrary(folder)
        .settings("library: {languages: [fr, en]}")
        .write("messages/en.properties", "form.submit=Get it")
        .write("messages/fr.properties", "\uFEFFaz.year=Année");
    assertThat(languages().all())
        .extracting(
            words -> words.say("language.name"),
            words -> words.say("form.submit"),
            words -> words.say("az.year"))
        .containsExactly(tuple("français", "Get it", "Année"), tuple("English", "Get it", "Year"));
    assertThat(languages().accepted("zh").language()).isEqualTo("fr");
  }

  @ParameterizedTest
  @CsvSource({
    "az.yaer=A,did you mean 'az.year'",
    "az.year={0},does not have",
    "az.year=C:\\users,backslash"
  })
  void aMistakeInAMessageFileNamesItsLine(String line, String complaint) {
    new TestLibrary(folder).write("messages/fr.properties", "az.go=Aller\n" + line);
    assertThatThrownBy(this::languages).hasMessageContainingAll("fr.properties, line 2", complaint);
  }
}
