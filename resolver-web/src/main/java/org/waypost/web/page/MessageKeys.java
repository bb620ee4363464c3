package org.waypost.web.page;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.waypost.text.Text;

/** The message key of each constant, such as {@code genre.article}, built once. */
final class MessageKeys<E extends Enum<E>> {
  private final Map<E, String> keys;

  MessageKeys(String prefix, E[] constants) {
    keys = new EnumMap<>(constants[0].getDeclaringClass());
    for (E constant : constants) keys.put(constant, (prefix + Text.key(constant)).intern());
  }

  String of(E constant) {
    return requireNonNull(keys.get(constant));
  }
}
