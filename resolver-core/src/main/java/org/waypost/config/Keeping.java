package org.waypost.config;

import org.waypost.yaml.YamlNode;

/** Whether the server keeps something about its use, and for how many days. */
public record Keeping(boolean enabled, int days) {
  static Keeping read(YamlNode node, int usualDays) {
    node.allowing("enabled", "keep-days");
    int days = node.get("keep-days").number(usualDays);
    if (days < 1 || days > 36_500) {
      throw node.get("keep-days").wrong("a number from 1 to 36500");
    }
    return new Keeping(node.get("enabled").flag(true), days);
  }
}
