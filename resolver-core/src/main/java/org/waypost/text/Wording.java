package org.waypost.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/**
 * Puts phrases into words from a message file. {@code {0}} stands for an argument; unlike in {@code
 * MessageFormat}, an apostrophe is an apostrophe and a year gets no thousands separator.
 */
public final class Wording {
  public static final Wording ENGLISH = load("messages.properties");

  private final Map<String, String> messages = new HashMap<>();

  private Wording(Properties file) {
    file.stringPropertyNames().forEach(key -> messages.put(key, file.getProperty(key)));
  }

  private static Wording load(String name) {
    try (InputStream in = requireNonNull(Wording.class.getResourceAsStream(name), name)) {
      Properties file = new Properties();
      file.load(new InputStreamReader(in, UTF_8));
      return new Wording(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String say(String key) {
    String message = messages.get(key);
    if (message == null) throw new IllegalArgumentException("no message for " + key);
    return message;
  }

  public String say(String key, Object... arguments) {
    return say(Phrase.of(key, arguments));
  }

  /** The word for a constant, such as that under {@code genre.article}. */
  public String name(String prefix, Enum<?> constant) {
    return say(prefix + Text.key(constant));
  }

  public String say(Phrase phrase) {
    if (phrase.arguments().isEmpty()) return say(phrase.key());
    StringBuilder out = new StringBuilder(96);
    append(out, phrase);
    return out.toString();
  }

  private void append(StringBuilder out, Phrase phrase) {
    String message = say(phrase.key());
    int from = 0;
    for (int open = message.indexOf('{'); open >= 0; open = message.indexOf('{', from)) {
      out.append(message, from, open);
      Object argument = phrase.arguments().get(message.charAt(open + 1) - '0');
      if (argument instanceof Phrase inner) {
        append(out, inner);
      } else {
        out.append(argument);
      }
      from = open + 3;
    }
    out.append(message, from, message.length());
  }
}
