package org.waypost.text;

import java.util.List;

/** Something to tell a reader, not yet in a language. An argument may itself be a phrase. */
public record Phrase(String key, List<Object> arguments) {
  public static Phrase of(String key, Object... arguments) {
    return new Phrase(key, List.of(arguments));
  }

  /** The phrase in English. */
  @Override
  public String toString() {
    return Wording.ENGLISH.say(this);
  }
}
