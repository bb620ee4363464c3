package org.waypost.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.target.Level;
import org.waypost.target.ServiceType;
import org.waypost.target.Targets;
import org.waypost.text.Phrase;
import org.waypost.yaml.Place;
import org.waypost.yaml.YamlNode;

/**
 * "Hide these links when one of those is offered."
 *
 * @param when null to hide always
 * @param message the reason that readers are given; null for a general one
 */
public record DisplayRule(Selector hide, @Nullable Selector when, @Nullable String message) {
  /** Picks links. Each part that is given must agree; a list agrees if any of its items does. */
  public record Selector(
      List<ServiceType> types,
      List<String> targets,
      List<String> packages,
      List<Level> levels,
      @Nullable Boolean certain,
      Place place) {
    static Selector read(YamlNode node, Targets targets) {
      if (node.isText() || !node.isPresent()) {
        throw node.error(
            "say which links are meant, as in 'hide: {type: ill}' and 'when: {type: fulltext, certain: true}'");
      }
      node.allowing("type", "target", "package", "level", "certain");
      return new Selector(
          node.get("type").list(type -> type.choice(ServiceType.class)),
          node.get("target").list(id -> targets.named(id).id()),
          node.get("package").list(YamlNode::text),
          node.get("level").list(level -> level.choice(Level.class)),
          node.get("certain").ifPresent(flag -> flag.flag(true)),
          node.place());
    }

    boolean picks(Service service) {
      return allows(types, service.type())
          && allows(targets, service.target())
          && allows(packages, service.packageId())
          && allows(levels, service.level())
          && (certain == null || certain == service.certain());
    }

    private static <T> boolean allows(List<T> listed, @Nullable T value) {
      return listed.isEmpty() || (value != null && listed.contains(value));
    }
  }

  public static DisplayRule read(YamlNode node, Targets targets) {
    node.allowing("hide", "when", "message");
    return new DisplayRule(
        Selector.read(node.get("hide"), targets),
        node.get("when").ifPresent(when -> Selector.read(when, targets)),
        node.get("message").ifPresent(YamlNode::text));
  }

  /** Why the link is hidden, given all that are still offered; null if it is not. */
  @Nullable Phrase reasonToHide(Service service, List<Service> offered) {
    if (!hide.picks(service)) return null;
    // A link whose site is down is no reason to take away another.
    Service cause =
        when == null
            ? service
            : offered.stream()
                .filter(
                    other -> !other.equals(service) && other.outage() == null && when.picks(other))
                .findFirst()
                .orElse(null);
    if (cause == null) return null;
    if (message != null) return Phrase.of("verbatim", message);
    return when == null
        ? Phrase.of("excluded.rule")
        : Phrase.of("excluded.rule-because", cause.name());
  }
}
