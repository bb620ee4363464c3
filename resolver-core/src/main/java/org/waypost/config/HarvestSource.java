package org.waypost.config;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.YamlNode;

/**
 * An OAI-PMH repository, whose records become the collection of the same id.
 *
 * @param set empty for all records
 * @param every null if it is harvested only by command
 * @param fullEvery how often a scheduled run is a full one, or null for never
 * @param republish whether its records are served at {@code /oai}
 */
public record HarvestSource(
    String id,
    String name,
    String url,
    String set,
    String format,
    @Nullable Duration every,
    @Nullable Duration fullEvery,
    boolean republish) {
  private static final List<String> FORMATS = List.of("oai_dc", "oai_doaj", "mods");

  static List<HarvestSource> readAll(YamlNode list) {
    Set<String> ids = new HashSet<>();
    return list.list(
        node -> {
          HarvestSource source = read(node);
          if (!ids.add(Text.lower(source.id))) {
            throw node.error("the source '" + source.id + "' is given twice; keep one");
          }
          return source;
        });
  }

  private static HarvestSource read(YamlNode node) {
    node.allowing("id", "name", "url", "set", "format", "every", "full-every", "republish");
    String id = node.get("id").text();
    if (!id.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw node.get("id").wrong("letters, digits, '.', '_' and '-'");
    }
    String format = node.get("format").text(FORMATS.get(0));
    if (!FORMATS.contains(format)) {
      throw node.get("format").wrong("one of " + String.join(", ", FORMATS));
    }
    return new HarvestSource(
        id,
        node.get("name").text(id),
        node.get("url").url(),
        node.get("set").text(""),
        format,
        node.get("every").ifPresent(YamlNode::duration),
        node.get("full-every").ifPresent(YamlNode::duration),
        node.get("republish").flag(false));
  }
}
