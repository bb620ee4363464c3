package org.waypost.openurl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waypost.citation.FindingCode;

/** Decides where {@code &&} separates two objects and where a source sent it by accident. */
final class ObjectSplitter {
  private static final Set<String> IDENTIFYING = Set.of("id", "issn", "isbn", "title", "atitle");

  private ObjectSplitter() {}

  /** The pairs of each object; at least one list. An object without a sid takes the first. */
  static List<List<KeyValue>> split(
      List<KeyValue> pairs, boolean versionOne, boolean strict, FindingCollector findings) {
    if (!pairs.contains(QuerySplitter.DOUBLE_AMPERSAND)) return List.of(pairs);
    List<List<KeyValue>> objects = new ArrayList<>();
    List<KeyValue> current = new ArrayList<>();
    Set<String> currentKeys = new HashSet<>();
    for (List<KeyValue> side : sides(pairs)) {
      Set<String> keys =
          side.stream()
              .filter(ObjectSplitter::identifies)
              .map(KeyValue::key)
              .collect(Collectors.toSet());
      if (!current.isEmpty()
          && !versionOne
          && (strict || !Collections.disjoint(currentKeys, keys))) {
        objects.add(current);
        current = new ArrayList<>();
        currentKeys.clear();
      } else if (!current.isEmpty()) {
        findings.note(FindingCode.STRAY_SEPARATOR);
      }
      current.addAll(side);
      currentKeys.addAll(keys);
    }
    objects.add(current);

    Optional<KeyValue> sid = pairs.stream().filter(ObjectSplitter::isSid).findFirst();
    for (List<KeyValue> object : objects) {
      if (object.stream().noneMatch(ObjectSplitter::isSid)) sid.ifPresent(object::add);
    }
    return objects;
  }

  private static List<List<KeyValue>> sides(List<KeyValue> pairs) {
    List<List<KeyValue>> sides = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= pairs.size(); i++) {
      if (i < pairs.size() && !pairs.get(i).equals(QuerySplitter.DOUBLE_AMPERSAND)) continue;
      if (i > start) sides.add(pairs.subList(start, i));
      start = i + 1;
    }
    return sides;
  }

  private static boolean identifies(KeyValue pair) {
    return IDENTIFYING.contains(pair.key())
        && !(pair.key().equals("id") && pair.value().endsWith(":"));
  }

  private static boolean isSid(KeyValue pair) {
    return pair.key().equals("sid");
  }
}
