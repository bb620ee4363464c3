package org.waypost.openurl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Genre;
import org.waypost.yaml.YamlNode;

/**
 * A rule that corrects one known fault in a source's requests.
 *
 * @param when a pattern for each key, all of which must be found
 * @param drop keys to ignore
 * @param move keys whose values belong under another key, where they win
 * @param fill values for keys that the request lacks; {@code $1} is a group of the last pattern
 * @param genre the genre that such a request really has
 */
record SourceRule(
    String note,
    Map<String, Pattern> when,
    List<String> drop,
    Map<String, String> move,
    Map<String, String> fill,
    @Nullable Genre genre) {
  /** Patterns see only the start of a value, so that none can be made to run for long. */
  private static final int LONGEST_VALUE = 2000;

  private static final Pattern GROUP = Pattern.compile("\\$([0-9])");

  static SourceRule read(YamlNode node) {
    node.allowing("note", "when", "drop", "move", "fill", "genre");
    SourceRule rule =
        new SourceRule(
            node.get("note").text(),
            node.get("when").map(YamlNode::pattern),
            node.get("drop").list(YamlNode::text),
            node.get("move").map(YamlNode::text),
            node.get("fill").map(YamlNode::text),
            node.get("genre").ifPresent(genre -> genre.choice(Genre.class)));
    if (rule.when.isEmpty()) throw node.error("a rule needs 'when', with a key and a pattern");
    Stream.of(
            rule.when.keySet(),
            rule.drop,
            rule.move.keySet(),
            rule.move.values(),
            rule.fill.keySet())
        .flatMap(Collection::stream)
        .filter(
            key ->
                !key.equals("sid")
                    && !OpenUrlKeys.isPrivate(key)
                    && OpenUrlKeys.referentName("rft." + key) == null)
        .forEach(
            key -> {
              throw node.error("'" + key + "' is not an OpenURL key; write it without 'rft.'");
            });
    return rule;
  }

  List<KeyValue> apply(
      @Nullable String referrer,
      List<KeyValue> referent,
      List<KeyValue> privateData,
      FindingCollector findings) {
    MatchResult match = null;
    String matchedKey = "";
    for (Map.Entry<String, Pattern> condition : when.entrySet()) {
      matchedKey = condition.getKey();
      List<KeyValue> among = OpenUrlKeys.isPrivate(matchedKey) ? privateData : referent;
      if (matchedKey.equals("sid") && referrer != null) {
        among = List.of(new KeyValue("sid", referrer));
      }
      match = find(matchedKey, condition.getValue(), among);
      if (match == null) return referent;
    }
    List<KeyValue> pairs = new ArrayList<>();
    if (genre != null) pairs.add(new KeyValue("genre", genre.key()));
    for (KeyValue pair : referent) {
      String movedTo = move.get(pair.key());
      if (movedTo != null) pairs.add(new KeyValue(movedTo, pair.value()));
    }
    Set<String> replaced = pairs.stream().map(KeyValue::key).collect(Collectors.toSet());
    for (KeyValue pair : referent) {
      String key = pair.key();
      if (!drop.contains(key) && !move.containsKey(key) && !replaced.contains(key)) pairs.add(pair);
    }
    addMissing(requireNonNull(match), pairs);
    if (pairs.equals(referent)) return referent;
    findings.add(Finding.of(FindingCode.SOURCE_RULE, note).on(matchedKey));
    return pairs;
  }

  private void addMissing(MatchResult match, List<KeyValue> pairs) {
    fill.forEach(
        (key, template) -> {
          String value =
              GROUP
                  .matcher(template)
                  .replaceAll(
                      group -> {
                        int number = Integer.parseInt(group.group(1));
                        String text = number <= match.groupCount() ? match.group(number) : null;
                        return Matcher.quoteReplacement(requireNonNullElse(text, ""));
                      });
          boolean missing =
              key.equals("id") || pairs.stream().noneMatch(pair -> pair.key().equals(key));
          if (missing && !value.isEmpty()) pairs.add(new KeyValue(key, value));
        });
  }

  private static @Nullable MatchResult find(String key, Pattern pattern, List<KeyValue> pairs) {
    for (KeyValue pair : pairs) {
      if (!pair.key().equals(key)) continue;
      Matcher matcher =
          pattern.matcher(pair.value()).region(0, Math.min(pair.value().length(), LONGEST_VALUE));
      if (matcher.find()) return matcher;
    }
    return null;
  }
}
