package org.waypost.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Puts phrases into the words of one language. {@code {0}} stands for an argument; unlike in {@code
 * MessageFormat}, an apostrophe is an apostrophe and a year gets no thousands separator.
 */
public final class Wording {
  public static final Wording ENGLISH = new Wording("en", Map.of()).withShipped("en");

  /** A message split at its placeholders, so that it has one more text than placeholders. */
  private record Message(List<String> texts, List<Integer> blanks) {
    private static final Pattern BLANK = Pattern.compile("\\{([0-9])}");

    static Message of(String text) {
      return new Message(
          List.of(BLANK.split(text, -1)),
          BLANK.matcher(text).results().map(blank -> Integer.valueOf(blank.group(1))).toList());
    }
  }

  private final String language;
  private final Map<String, Message> messages;

  private Wording(String language, Map<String, Message> messages) {
    this.language = language;
    this.messages = messages;
  }

  /** Loads a language from the jar. This wording supplies the messages that it lacks. */
  public Wording withShipped(String tag) {
    String name = "/org/waypost/knowledgebase/messages/" + tag + ".properties";
    try (InputStream in = requireNonNull(Wording.class.getResourceAsStream(name), name)) {
      Properties file = new Properties();
      file.load(new InputStreamReader(in, UTF_8));
      return with(tag, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes a language from the file. This wording supplies the messages that it lacks. */
  public Wording with(String tag, Properties file) {
    Map<String, Message> all = new HashMap<>(messages);
    // Interned, so that the constants in the code find their keys without comparing text.
    file.stringPropertyNames()
        .forEach(key -> all.put(key.intern(), Message.of(file.getProperty(key))));
    return new Wording(tag, all);
  }

  /** The language's tag, such as {@code zh-Hant}. */
  public String language() {
    return language;
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(messages.keySet());
  }

  /** The numbers of the arguments that a message uses. */
  public List<Integer> blanks(String key) {
    return message(key).blanks();
  }

  public String say(String key) {
    return message(key).texts().get(0);
  }

  public String say(String key, Object... arguments) {
    return say(Phrase.of(key, arguments));
  }

  public String say(Phrase phrase) {
    if (phrase.arguments().isEmpty()) return say(phrase.key());
    StringBuilder out = new StringBuilder(64);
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

  private Message message(String key) {
    Message message = messages.get(key);
    if (message == null) throw new IllegalArgumentException("no message for " + key);
    return message;
  }
}
