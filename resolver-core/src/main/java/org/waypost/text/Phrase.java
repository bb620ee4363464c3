package org.waypost.text;

import java.util.List;

/**
 * A message key with its arguments, to be put into a reader's language later. An argument may
 * itself be a phrase.
 */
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
