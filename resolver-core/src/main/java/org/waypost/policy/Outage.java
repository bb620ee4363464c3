package org.waypost.policy;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.waypost.yaml.YamlNode;

/**
 * A notice that a site is down.
 *
 * @param from its first day; null if it has begun
 * @param until its last day; null if it lasts until the notice is removed
 */
public record Outage(String message, @Nullable LocalDate from, @Nullable LocalDate until) {
  public static Outage read(YamlNode node) {
    if (node.isText()) return new Outage(node.text(), null, null);
    node.allowing("message", "from", "until");
    Outage outage =
        new Outage(
            node.get("message").text(),
            node.get("from").ifPresent(YamlNode::date),
            node.get("until").ifPresent(YamlNode::date));
    if (outage.from != null && outage.until != null && outage.until.isBefore(outage.from)) {
      throw node.error("this outage ends before it begins; correct 'from' or 'until'");
    }
    return outage;
  }

  public boolean isOn(LocalDate day) {
    return (from == null || !day.isBefore(from)) && (until == null || !day.isAfter(until));
  }
}
