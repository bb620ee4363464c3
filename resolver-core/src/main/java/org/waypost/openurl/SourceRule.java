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
import org.waypost.citation.Genre;
import org.waypost.text.Phrase;
import org.waypost.yaml.YamlNode;

/**
 * One habit of a source.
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
                    && !Keys.isPrivate(key)
                    && Keys.referentName("rft." + key) == null)
        .forEach(
            key -> {
              throw node.error("'" + key + "' is not an OpenURL key; write it without 'rft.'");
            });
    return rule;
  }

  List<Pair> apply(
      @Nullable String referrer, List<Pair> referent, List<Pair> privateData, Findings findings) {
    MatchResult match = null;
    String matchedKey = "";
    for (Map.Entry<String, Pattern> condition : when.entrySet()) {
      matchedKey = condition.getKey();
      List<Pair> among = Keys.isPrivate(matchedKey) ? privateData : referent;
      if (matchedKey.equals("sid") && referrer != null) among = List.of(new Pair("sid", referrer));
      match = find(matchedKey, condition.getValue(), among);
      if (match == null) return referent;
    }
    List<Pair> pairs = new ArrayList<>();
    if (genre != null) pairs.add(new Pair("genre", genre.key()));
    for (Pair pair : referent) {
      String movedTo = move.get(pair.key());
      if (movedTo != null) pairs.add(new Pair(movedTo, pair.value()));
    }
    Set<String> replaced = pairs.stream().map(Pair::key).collect(Collectors.toSet());
    for (Pair pair : referent) {
      String key = pair.key();
      if (!drop.contains(key) && !move.containsKey(key) && !replaced.contains(key)) pairs.add(pair);
    }
    addMissing(requireNonNull(match), pairs);
    if (pairs.equals(referent)) return referent;
    findings.add(new Finding("source-rule", matchedKey, Phrase.of("finding.source-rule", note)));
    return pairs;
  }

  private void addMissing(MatchResult match, List<Pair> pairs) {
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
          if (missing && !value.isEmpty()) pairs.add(new Pair(key, value));
        });
  }

  private static @Nullable MatchResult find(String key, Pattern pattern, List<Pair> pairs) {
    for (Pair pair : pairs) {
      if (!pair.key().equals(key)) continue;
      Matcher matcher =
          pattern.matcher(pair.value()).region(0, Math.min(pair.value().length(), LONGEST_VALUE));
      if (matcher.find()) return matcher;
    }
    return null;
  }
}
