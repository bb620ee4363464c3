package org.waypost.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import org.waypost.text.Charsets;
import org.waypost.text.Text;
import org.waypost.text.Wording;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.NameSuggestion;
import org.waypost.yaml.Place;

/** A library's own {@code messages/TAG.properties}. */
final class MessageFile {
  private MessageFile() {}

  static String language(Path file) {
    String name = file.getFileName().toString();
    if (!name.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})*\\.properties")) {
      throw new ConfigException(
          file.toString(),
          0,
          "is not named after a language; name it as in fr.properties or zh-Hant.properties");
    }
    return Locale.forLanguageTag(Text.before(name, '.').replace('_', '-')).toLanguageTag();
  }

  /** The file's words, and the base's for the rest. */
  static Wording read(Path file, Wording base) {
    String text = text(file);
    Properties messages = new Properties();
    try {
      messages.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new ConfigException(
          file.toString(),
          lineOf("\\u", text),
          "has a backslash and a u without four hexadecimal digits; double the backslash");
    }
    String language = language(file);
    if (!language.equals(base.language())) {
      Locale locale = Locale.forLanguageTag(language);
      messages.putIfAbsent("language.name", locale.getDisplayName(locale));
    }
    Wording words = base.with(language, messages);
    for (String key : messages.stringPropertyNames()) {
      Place place = new Place(file.toString(), lineOf(key, text));
      if (!Wording.ENGLISH.keys().contains(key)) {
        throw place.error(NameSuggestion.unknown("message", key, Wording.ENGLISH.keys()));
      }
      if (!Wording.ENGLISH.blanks(key).containsAll(words.blanks(key))) {
        throw place.error(
            "'" + key + "' uses a {number} that the English message does not have; take it out");
      }
    }
    return words;
  }

  private static String text(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
      String text = Charsets.strictly(bytes, utf16 ? UTF_16 : UTF_8);
      if (text == null) {
        throw new ConfigException(file.toString(), 0, "this is not UTF-8; save it as UTF-8");
      }
      return text.replace("\uFEFF", "");
    } catch (IOException e) {
      throw new ConfigException(file.toString(), 0, "cannot be read; check its permissions");
    }
  }

  private static int lineOf(String part, String text) {
    return text.contains(part)
        ? (int) text.substring(0, text.indexOf(part) + 1).lines().count()
        : 0;
  }
}
