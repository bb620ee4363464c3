package org.waypost.target;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.openurl.ContextObject;
import org.waypost.openurl.OpenUrlException;
import org.waypost.openurl.OpenUrlReader;
import org.waypost.yaml.Place;
import org.waypost.yaml.YamlNode;

/** A test case in a target's file: a request, and the link that the target must build for it. */
record TargetExample(
    String openurl, @Nullable Holding row, Map<String, String> settings, String url, Place place) {
  static TargetExample read(YamlNode node) {
    node.allowing("openurl", "row", "with", "url");
    Map<Column, String> cells = new EnumMap<>(Column.class);
    node.get("row")
        .allowing(Column.ALL.stream().map(Column::key).toList())
        .map(YamlNode::text)
        .forEach((name, value) -> cells.put(requireNonNull(Column.named(name)), value));
    return new TargetExample(
        node.get("openurl").text(),
        cells.isEmpty() ? null : Holding.of(cells),
        node.get("with").map(YamlNode::text),
        node.get("url").text(),
        node.place());
  }

  /** What is wrong, or null if the target gives the expected link. */
  @Nullable String failure(Target target, OpenUrlReader reader) {
    try {
      ContextObject object = reader.read(openurl).objects().get(0);
      TargetLink link =
          target.link(
              new LinkInputs(object.citation(), row, object.context().referrer(), settings));
      if (link != null && link.url().equals(url)) return null;
      return "target '"
          + target.id()
          + "' gives "
          + (link == null ? "no link" : link.url())
          + " for this example, not "
          + url
          + "; correct the link or the example";
    } catch (OpenUrlException e) {
      return "the example's openurl cannot be read: " + e.getMessage();
    }
  }
}
