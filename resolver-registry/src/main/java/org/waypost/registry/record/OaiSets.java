package org.waypost.registry.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Collections and categories as OAI-PMH sets. A slash or a colon in a name nests them. */
public final class OaiSets {
  private static final Pattern NESTING = Pattern.compile("[/:]");
  private static final String LEGAL = "-_.!*'()";

  /** A set, with its name as people write it. */
  public record Named(String spec, String name) {}

  private OaiSets() {}

  /** The record's sets, and all their parent sets. */
  public static Set<Named> of(RegistryRecord item) {
    Set<Named> sets = new LinkedHashSet<>(path(item.collection()));
    item.metadata().categories().forEach(category -> sets.addAll(path(category)));
    return sets;
  }

  /** The sets from the outermost down to the one with that name. */
  public static List<Named> path(String name) {
    List<Named> sets = new ArrayList<>();
    StringJoiner spec = new StringJoiner(":");
    StringJoiner shown = new StringJoiner("/");
    NESTING
        .splitAsStream(name)
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .forEach(
            part ->
                sets.add(
                    new Named(spec.add(escaped(part)).toString(), shown.add(part).toString())));
    return sets;
  }

  public static String spec(String name) {
    List<Named> path = path(name);
    return path.isEmpty() ? "" : path.get(path.size() - 1).spec();
  }

  /** Percent-encodes a name, with a tilde for the percent sign, which a setSpec may not contain. */
  private static String escaped(String part) {
    StringBuilder spec = new StringBuilder();
    for (byte b : part.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || LEGAL.indexOf(b) >= 0)) {
        spec.append((char) b);
      } else {
        spec.append('~').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return spec.toString();
  }
}
