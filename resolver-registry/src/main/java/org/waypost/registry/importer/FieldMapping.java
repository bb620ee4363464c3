package org.waypost.registry.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Folders;
import org.waypost.yaml.NameSuggestion;
import org.waypost.yaml.YamlNode;

/**
 * Maps the column or element names of a batch to fields. A registrant's own format adds to the
 * standard names.
 */
public record FieldMapping(
    Map<String, Mapping> own, List<Join> joins, Map<ImportField, List<String>> fixed) {
  public static final FieldMapping STANDARD = new FieldMapping(Map.of(), List.of(), Map.of());

  private static final Pattern LANGUAGE =
      Pattern.compile("(.+?) ?[\\[(@]([a-zA-Z]{2,3}(?:[-_]\\w+)*)[])]?");
  private static final Pattern NUMBERED = Pattern.compile("[ _]?[0-9]+$");

  /**
   * One name in a registrant's format. Without {@code to}, its values are only used in a join, or
   * are ignored.
   */
  record Mapping(
      String name,
      @Nullable ImportField to,
      String language,
      String split,
      String otherwise,
      boolean required) {}

  record Join(ImportField to, List<String> fields, String with) {}

  /** The file of a registrant's format within a configuration folder. */
  public static Path file(Path conf, String registrant, String name) {
    return conf.resolve("formats").resolve(registrant).resolve(name + ".yaml");
  }

  /** The names of a registrant's formats. */
  public static List<String> names(Path conf, String registrant) {
    return Folders.files(conf.resolve("formats").resolve(registrant)).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.endsWith(".yaml"))
        .map(name -> name.substring(0, name.lastIndexOf('.')))
        .toList();
  }

  /** Reads a format, or throws a {@link ConfigException}. */
  public static FieldMapping read(Path file) {
    YamlNode root = YamlNode.read(file).allowing("fields", "joined", "fixed");
    Map<String, Mapping> own = new LinkedHashMap<>();
    Map<String, YamlNode> fields = root.get("fields").map(node -> node);
    fields.forEach((name, node) -> own.put(folded(name), mapping(name, node)));
    List<Join> joins =
        root.get("joined")
            .list(
                node -> {
                  node.allowing("to", "fields", "with");
                  List<String> names =
                      node.get("fields")
                          .list(
                              name -> {
                                if (!own.containsKey(folded(name.text()))) {
                                  throw name.error(
                                      NameSuggestion.unknown(
                                          "field", name.text(), fields.keySet()));
                                }
                                return folded(name.text());
                              });
                  return new Join(
                      field(node.get("to").text(), node.get("to")),
                      names,
                      node.get("with").verbatim(" "));
                });
    Map<ImportField, List<String>> fixed = new EnumMap<>(ImportField.class);
    root.get("fixed")
        .map(node -> node)
        .forEach((name, node) -> fixed.put(field(name, node), node.list(YamlNode::text)));
    return new FieldMapping(own, joins, fixed);
  }

  private static Mapping mapping(String name, YamlNode node) {
    if (node.isText()) return new Mapping(name, field(node.text(), node), "", "", "", false);
    node.allowing("to", "language", "split", "default", "required");
    return new Mapping(
        name,
        node.get("to").ifPresent(to -> field(to.text(), to)),
        node.get("language").text(""),
        node.get("split").verbatim(""),
        node.get("default").text(""),
        node.get("required").flag(false));
  }

  private static ImportField field(String name, YamlNode place) {
    ImportField field = ImportField.named(name);
    if (field == null) {
      throw place.error(NameSuggestion.unknown("element", name, ImportField.keys()));
    }
    return field;
  }

  private static String folded(String name) {
    return Text.lower(Text.clean(name));
  }

  boolean isOwn(String name) {
    return !own.isEmpty() && own.containsKey(folded(name));
  }

  /** The field that values of that name go to. */
  @Nullable ImportField target(String name) {
    Mapping mapping = own.isEmpty() ? null : own.get(folded(name));
    if (mapping == null) return ImportField.named(name);
    return mapping.to != null
        ? mapping.to
        : joins.stream()
            .filter(join -> join.fields.contains(folded(name)))
            .map(Join::to)
            .findFirst()
            .orElse(null);
  }

  boolean knows(String name) {
    return isOwn(name) || ImportField.named(name) != null;
  }

  /**
   * Parses a column's heading, such as {@code title[en]} or {@code creator 2}, into a value without
   * text.
   */
  BatchValue heading(String text) {
    String name = Text.clean(text);
    if (knows(name)) return new BatchValue(name, "", 0, Map.of());
    Matcher tagged = LANGUAGE.matcher(name);
    String bare = NUMBERED.matcher(tagged.matches() ? tagged.group(1) : name).replaceFirst("");
    return ImportField.named(bare) == null
        ? new BatchValue(name, "", 0, Map.of())
        : new BatchValue(
            bare, "", 0, tagged.matches() ? Map.of("lang", tagged.group(2)) : Map.of());
  }

  public DraftRecord draft(int line, List<BatchValue> cells) {
    DraftRecord draft = new DraftRecord(line);
    Map<String, List<String>> given = new HashMap<>();
    for (BatchValue cell : cells) {
      if (cell.text().isEmpty()) continue;
      Mapping mapping = own.isEmpty() ? null : own.get(folded(cell.name()));
      ImportField field = ImportField.named(cell.name());
      if (mapping != null) {
        given.computeIfAbsent(folded(cell.name()), name -> new ArrayList<>()).add(cell.text());
        map(mapping, cell, draft);
      } else if (field != null) {
        draft.add(field, cell);
      } else {
        draft.warn(
            cell,
            "this is no field of a record, so it is left out; rename it, or map it in a format");
      }
    }
    own.forEach(
        (name, mapping) -> {
          if (given.containsKey(name)) return;
          BatchValue cell =
              new BatchValue(mapping.name, Text.clean(mapping.otherwise), line, Map.of());
          if (!cell.text().isEmpty()) {
            given.put(name, List.of(cell.text()));
            map(mapping, cell, draft);
          } else if (mapping.required) {
            draft.error(cell, "it is empty, and the format requires it");
          }
        });
    for (Join join : joins) {
      draft.add(
          join.to,
          join.fields.stream()
              .flatMap(name -> given.getOrDefault(name, List.of()).stream())
              .collect(Collectors.joining(join.with)));
    }
    fixed.forEach((field, texts) -> texts.forEach(text -> draft.add(field, text)));
    return draft;
  }

  private static void map(Mapping mapping, BatchValue cell, DraftRecord draft) {
    if (mapping.to == null) return;
    for (String part :
        mapping.split.isEmpty()
            ? new String[] {cell.text()}
            : cell.text().split(Pattern.quote(mapping.split), -1)) {
      draft.add(
          mapping.to,
          new BatchValue(
              cell.name(),
              part.strip(),
              cell.line(),
              mapping.language.isEmpty() ? cell.attributes() : Map.of("lang", mapping.language)));
    }
  }
}
