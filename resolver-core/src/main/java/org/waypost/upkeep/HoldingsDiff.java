package org.waypost.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;

/** The titles that differ between two versions of a holdings file, in the files' order. */
public record HoldingsDiff(List<String> added, List<String> dropped, List<String> changed) {

  /** All the rows of one title. The digest is a sum, so that their order does not count. */
  private record Title(String name, long digest) {
    Title plus(Title other) {
      return new Title(name, digest + other.digest);
    }
  }

  static HoldingsDiff between(@Nullable Holdings before, Holdings after) {
    Map<String, Title> old = before == null ? new HashMap<>() : titles(before);
    List<String> added = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    titles(after)
        .forEach(
            (key, title) -> {
              Title was = old.remove(key);
              if (was == null) {
                added.add(title.name());
              } else if (was.digest() != title.digest()) {
                changed.add(title.name());
              }
            });
    return new HoldingsDiff(added, old.values().stream().map(Title::name).toList(), changed);
  }

  private static Map<String, Title> titles(Holdings holdings) {
    Map<String, Title> titles = new LinkedHashMap<>();
    holdings.stream()
        .forEach(
            row -> {
              String number =
                  Stream.concat(row.issns().stream(), row.isbns().stream())
                      .map(Object::toString)
                      .findFirst()
                      .orElse(null);
              Title title =
                  new Title(
                      number == null ? row.title() : row.title() + " (" + number + ")",
                      digest(row));
              titles.merge(requireNonNullElse(number, row.title()), title, Title::plus);
            });
    return titles;
  }

  private static long digest(Holding row) {
    CRC32 digest = new CRC32();
    for (Column column : Column.ALL) digest.update((row.get(column) + "\t").getBytes(UTF_8));
    return digest.getValue();
  }
}
