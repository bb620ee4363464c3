package org.waypost.yaml;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.reader.UnicodeReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A value in a YAML file, or the absence of one. Scalars stay text until asked for as something
 * else, so {@code 007} and {@code no} reach their setting as they were written.
 */
public final class YamlNode {
  private final String name;
  private final @Nullable Node node;
  private final Place place;

  private YamlNode(String name, @Nullable Node node, Place near) {
    this.name = name;
    this.node = node == null || node.getTag().equals(Tag.NULL) ? null : node;
    this.place = node == null ? near : new Place(near.file(), node.getStartMark().getLine() + 1);
  }

  public static YamlNode read(Path path) {
    String file = path.toString();
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    try (Reader in = new UnicodeReader(Files.newInputStream(path))) {
      ParserImpl parser = new ParserImpl(new StreamReader(in), options);
      Node root = new Composer(parser, new Resolver(), options).getSingleNode();
      return new YamlNode("the file", root, new Place(file, 1));
    } catch (MarkedYAMLException e) {
      throw new ConfigException(
          file,
          e.getProblemMark().getLine() + 1,
          "this is not valid YAML ("
              + e.getProblem()
              + "); check the indentation, quotes and brackets");
    } catch (YAMLException e) {
      throw new ConfigException(
          file,
          0,
          e.getCause() instanceof CharacterCodingException
              ? "this is not UTF-8; save it as UTF-8"
              : "this is not valid YAML (" + e.getMessage() + ")");
    } catch (IOException e) {
      throw new ConfigException(file, 0, "cannot be read (" + e + "); check its permissions");
    }
  }

  /** What an absent file reads as. */
  public static YamlNode empty(Path path) {
    return new YamlNode("the file", null, new Place(path.toString(), 0));
  }

  public Place place() {
    return place;
  }

  public ConfigException error(String problem) {
    return place.error(problem);
  }

  public boolean isPresent() {
    return node != null;
  }

  /** Whether this is one value rather than a list or a mapping. */
  public boolean isText() {
    return node instanceof ScalarNode;
  }

  /** Refuses any key but these. */
  public YamlNode allowing(String... keys) {
    return allowing(List.of(keys));
  }

  public YamlNode allowing(List<String> keys) {
    Set<String> seen = new HashSet<>();
    for (NodeTuple entry : tuples()) {
      YamlNode key = new YamlNode("a key", entry.getKeyNode(), place);
      if (!keys.contains(key.text())) {
        throw key.error(NameSuggestion.unknown("key", key.text(), keys));
      }
      if (!seen.add(key.text())) throw key.error("'" + key.text() + "' is given twice; keep one");
    }
    return this;
  }

  public YamlNode get(String key) {
    for (NodeTuple entry : tuples()) {
      if (entry.getKeyNode() instanceof ScalarNode scalar && scalar.getValue().equals(key)) {
        return new YamlNode("'" + key + "'", entry.getValueNode(), place);
      }
    }
    return new YamlNode("'" + key + "'", null, place);
  }

  /** The entries of a mapping whose keys are the writer's to choose, in file order. */
  public <T> Map<String, T> map(Function<YamlNode, T> read) {
    Map<String, T> values = new LinkedHashMap<>();
    for (NodeTuple entry : tuples()) {
      YamlNode key = new YamlNode("a key", entry.getKeyNode(), place);
      T value = read.apply(new YamlNode("'" + key.text() + "'", entry.getValueNode(), place));
      if (values.put(key.text(), value) != null) {
        throw key.error("'" + key.text() + "' is given twice; keep one");
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private List<NodeTuple> tuples() {
    if (node == null) return List.of();
    if (node instanceof MappingNode mapping) return mapping.getValue();
    throw error(name + " must be a set of 'key: value' lines");
  }

  /** The items of a list. A single value counts as a list of one. */
  public <T> List<T> list(Function<YamlNode, T> read) {
    if (node == null) return List.of();
    if (!(node instanceof SequenceNode sequence)) return List.of(read.apply(this));
    return sequence.getValue().stream()
        .map(item -> read.apply(new YamlNode("an item of " + name, item, place)))
        .toList();
  }

  public <T> @Nullable T ifPresent(Function<YamlNode, T> read) {
    return node == null ? null : read.apply(this);
  }

  public String text() {
    if (node == null) throw error(name + " is missing; add it");
    if (node instanceof ScalarNode scalar) return scalar.getValue().strip();
    throw error(name + " must be one value; put it in quotes if it has brackets or a colon");
  }

  public String text(String otherwise) {
    return node == null ? otherwise : text();
  }

  /** The text with the spaces at its ends, as a separator has them. */
  public String verbatim(String otherwise) {
    return node instanceof ScalarNode scalar ? scalar.getValue() : text(otherwise);
  }

  public boolean flag(boolean otherwise) {
    if (node == null) return otherwise;
    return switch (Text.lower(text())) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw wrong("true or false");
    };
  }

  public int number(int otherwise) {
    try {
      return node == null ? otherwise : Integer.parseInt(text());
    } catch (NumberFormatException e) {
      throw wrong("a whole number");
    }
  }

  /** A length of time such as {@code 30m}, {@code 24h} or {@code 7d}. */
  public Duration duration() {
    if (!text().matches("0*[1-9][0-9]{0,4} ?[smhd]")) throw wrong("a time such as 30m, 24h or 7d");
    String time = text().replace(" ", "");
    return Duration.parse((time.endsWith("d") ? "P" : "PT") + time);
  }

  public LocalDate date() {
    try {
      return LocalDate.parse(text());
    } catch (DateTimeParseException e) {
      throw wrong("a date such as 2030-01-31");
    }
  }

  public String url() {
    if (!WebAddress.isValid(text())) throw wrong("an address that starts with https:// or http://");
    return PercentEncoding.url(text());
  }

  public String email() {
    if (!text().matches("[^@\\s<>\"?&]+@[^@\\s<>\"?&]+")) throw wrong("an e-mail address");
    return text();
  }

  public Pattern pattern() {
    try {
      return Pattern.compile(text());
    } catch (PatternSyntaxException e) {
      throw wrong("a regular expression (" + e.getDescription() + ")");
    }
  }

  public <E extends Enum<E>> E choice(Class<E> choices) {
    List<String> keys = new ArrayList<>();
    for (E choice : choices.getEnumConstants()) {
      if (Text.key(choice).equalsIgnoreCase(text())) return choice;
      keys.add(Text.key(choice));
    }
    throw wrong("one of " + String.join(", ", keys));
  }

  /** An error that says what this value should have been. */
  public ConfigException wrong(String expected) {
    return error(name + " must be " + expected + ", not '" + Text.excerpt(text()) + "'");
  }

  /** A token, or {@code ${NAME}} for one in the environment. No message quotes it. */
  public String secret() {
    String text = text();
    boolean named = text.startsWith("${") && text.endsWith("}");
    String secret = named ? System.getenv(text.substring(2, text.length() - 1)) : text;
    if (secret == null) {
      throw error(
          "the environment variable in '" + text + "' is not set; set it, or take the line out");
    }
    if (!secret.strip().matches("[!-~]+")) {
      throw error("this token is empty or has odd characters; copy it again");
    }
    return secret.strip();
  }
}
