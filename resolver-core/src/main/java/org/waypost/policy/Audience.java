package org.waypost.policy;

import org.waypost.yaml.YamlNode;

/** A campus or a member of a consortium, whose readers get packages that others do not. */
public record Audience(String id, String name, AddressRanges addresses) {
  public static Audience read(YamlNode node) {
    node.allowing("id", "name", "ips");
    return new Audience(
        node.get("id").text(),
        node.get("name").text(node.get("id").text()),
        AddressRanges.read(node.get("ips")));
  }

  public boolean includes(Requester requester) {
    return id.equalsIgnoreCase(requester.institute()) || addresses.contains(requester.address());
  }
}
