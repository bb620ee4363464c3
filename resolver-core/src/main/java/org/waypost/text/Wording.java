package org.waypost.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * Puts phrases into words from a message file. {@code {0}} stands for an argument; unlike in {@code
 * MessageFormat}, an apostrophe is an apostrophe and a year gets no thousands separator.
 */
public final class Wording {
  public static final Wording ENGLISH = load("messages.properties");

  /** A message cut at its blanks: the first text, then the blank that comes before each other. */
  private record Message(List<String> texts, List<Integer> blanks) {
    private static final Pattern BLANK = Pattern.compile("\\{([0-9])}");

    static Message of(String text) {
      return new Message(
          List.of(BLANK.split(text, -1)),
          BLANK.matcher(text).results().map(blank -> Integer.valueOf(blank.group(1))).toList());
    }
  }

  private final Map<String, Message> messages = new HashMap<>();

  private Wording(Properties file) {
    // Interned, so that the constants in the code find their keys without comparing text.
    file.stringPropertyNames()
        .forEach(key -> messages.put(key.intern(), Message.of(file.getProperty(key))));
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
    return message(key).texts().get(0);
  }

  private Message message(String key) {
    Message message = messages.get(key);
    if (message == null) throw new IllegalArgumentException("no message for " + key);
    return message;
  }

  public String say(String key, Object... arguments) {
    return say(Phrase.of(key, arguments));
  }

  public String say(Phrase phrase) {
    if (phrase.arguments().isEmpty()) return say(phrase.key());
    StringBuilder out = new StringBuilder(96);
    append(out, phrase);
    return out.toString();
  }

  private void append(StringBuilder out, Phrase phrase) {
    Message message = message(phrase.key());
    out.append(message.texts().get(0));
    for (int i = 0; i < message.blanks().size(); i++) {
      Object argument = phrase.arguments().get(message.blanks().get(i));
      if (argument instanceof Phrase inner) {
        append(out, inner);
      } else {
        out.append(argument);
      }
      out.append(message.texts().get(i + 1));
    }
  }
}
