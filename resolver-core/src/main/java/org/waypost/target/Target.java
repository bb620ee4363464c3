package org.waypost.target;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Version;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Problem;
import org.waypost.openurl.OpenUrlReader;
import org.waypost.text.Text;
import org.waypost.yaml.Place;
import org.waypost.yaml.YamlNode;

/** A site that can be linked to: one file in {@code targets/}. */
public final class Target {
  private static final Pattern DOI = Pattern.compile("id=doi:([^&]+)");

  private final String id;
  private final String name;
  private final ServiceType type;
  private final List<String> hosts;
  private final boolean free;
  private final boolean offeredByDefault;
  private final @Nullable Version version;
  private final boolean linksByDoi;
  private final @Nullable String evidence;
  private final List<LinkRule> links;
  private final List<TargetExample> examples;
  private final Place place;

  private Target(YamlNode file) {
    file.allowing(
        "id",
        "name",
        "type",
        "hosts",
        "free",
        "default",
        "version",
        "evidence",
        "links",
        "examples");
    id = file.get("id").text();
    name = file.get("name").text(id);
    type =
        requireNonNullElse(
            file.get("type").ifPresent(node -> node.choice(ServiceType.class)),
            ServiceType.FULLTEXT);
    hosts = file.get("hosts").list(Target::host);
    free = file.get("free").flag(type == ServiceType.OPEN_ACCESS);
    offeredByDefault = file.get("default").flag(false);
    evidence = file.get("evidence").ifPresent(YamlNode::text);
    links = file.get("links").list(LinkRule::read);
    examples = file.get("examples").list(TargetExample::read);
    place = file.place();
    version = file.get("version").ifPresent(node -> node.choice(Version.class));
    linksByDoi =
        links.stream()
            .anyMatch(
                link -> link.template().required().contains("doi") && link.conditions().isEmpty());
  }

  static Target read(Path file) {
    return new Target(YamlNode.read(file));
  }

  private static String host(YamlNode node) {
    String host = Text.lower(node.text());
    if (!host.matches("(\\*\\.)?[\\p{L}0-9_.-]+")) {
      throw node.wrong("a bare host such as journals.example or *.journals.example");
    }
    return host;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public ServiceType type() {
    return type;
  }

  List<String> hosts() {
    return hosts;
  }

  /** Whether everything on the site is free to read, and so is never proxied. */
  public boolean isFree() {
    return free;
  }

  /** Whether every library offers it as a service unless it says otherwise. */
  public boolean isOfferedByDefault() {
    return offeredByDefault;
  }

  /** The years in which its link patterns were seen in use. */
  public @Nullable String evidence() {
    return evidence;
  }

  /** The version, such as preprint, that all the site's copies have, if there is one. */
  public @Nullable Version version() {
    return version;
  }

  /** Whether any DOI gives a link. */
  public boolean linksByDoi() {
    return linksByDoi;
  }

  public Place place() {
    return place;
  }

  /** The first link whose fields are all known; failing all, the row's title_url; else null. */
  public @Nullable TargetLink link(LinkInputs source) {
    Level wanted = Level.wanted(source.citation(), source.row());
    for (LinkRule rule : links) {
      TargetLink link = rule.build(source, wanted);
      if (link != null) {
        return link;
      }
    }
    return source.row() == null ? null : titleLink(source.row());
  }

  /** The row's own address, if it has one. */
  public static @Nullable TargetLink titleLink(Holding row) {
    String url = row.url();
    return url == null
        ? null
        : new TargetLink(row.isBook() ? Level.BOOK : Level.JOURNAL, url, "${title_url}");
  }

  /** The settings that its links mention. */
  public List<String> settings() {
    return links.stream().flatMap(link -> link.template().settings().stream()).distinct().toList();
  }

  /**
   * An error message that names the required settings that were not given, or null if none is
   * missing.
   */
  public @Nullable String lack(Map<String, String> given) {
    List<String> missing =
        settings().stream()
            .filter(setting -> given.getOrDefault(setting, "").isEmpty())
            .filter(
                setting ->
                    links.stream().anyMatch(link -> link.template().required().contains(setting)))
            .toList();
    if (missing.isEmpty()) {
      return null;
    }
    return "the target '%s' needs '%s'; add 'with: {%s: …}'"
        .formatted(id, String.join("' and '", missing), String.join(": …, ", missing));
  }

  /** A DOI of the kind that this site has, taken from its examples. */
  public String typicalDoi() {
    return examples.stream()
        .map(example -> DOI.matcher(example.openurl()))
        .filter(Matcher::find)
        .map(found -> Text.lower(found.group(1)))
        .findFirst()
        .orElse("10.5555/abc");
  }

  /** Whether a link starts with the setting, which must then be a web address. */
  public boolean isBase(String setting) {
    return links.stream().anyMatch(link -> setting.equals(link.template().base()));
  }

  public int exampleCount() {
    return examples.size();
  }

  /** Runs the examples, and gives an error for each that fails. */
  public List<Problem> runExamples(OpenUrlReader reader) {
    return examples.stream()
        .flatMap(
            example ->
                Stream.ofNullable(example.failure(this, reader))
                    .map(failure -> Problem.of(example.place().error(failure))))
        .toList();
  }
}
