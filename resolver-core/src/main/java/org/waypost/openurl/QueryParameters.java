package org.waypost.openurl;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.text.Text;

/** The parameters of a request that is not an OpenURL, decoded with the same tolerance. */
public record QueryParameters(Map<String, String> values) {

  public static QueryParameters of(String query) {
    FindingCollector unused = new FindingCollector();
    ValueDecoder decoder = new ValueDecoder(null, unused);
    Map<String, String> values = new HashMap<>();
    for (KeyValue pair : QuerySplitter.split(query, unused)) {
      values.putIfAbsent(pair.key(), Text.clean(decoder.decode(pair.key(), pair.value())));
    }
    return new QueryParameters(values);
  }

  /** The value of the first of these keys that has one, or the empty string. */
  public String get(String... keys) {
    return Stream.of(keys)
        .map(key -> values.getOrDefault(Text.lower(key), ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A number from 1 to {@code most}; anything that is no number is {@code otherwise}. */
  public int number(String key, int otherwise, int most) {
    String value = get(key);
    if (!Text.isDigits(value)) return otherwise;
    return value.length() > 9 ? most : Math.max(1, Math.min(most, Integer.parseInt(value)));
  }
}
