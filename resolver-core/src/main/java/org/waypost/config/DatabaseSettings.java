package org.waypost.config;

import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.yaml.YamlNode;

/** A PostgreSQL database. */
public record DatabaseSettings(String url, @Nullable String user, @Nullable String password) {
  static DatabaseSettings read(YamlNode node) {
    if (node.isText()) return new DatabaseSettings(url(node), null, null);
    node.allowing("url", "user", "password");
    return new DatabaseSettings(
        url(node.get("url")),
        node.get("user").ifPresent(YamlNode::text),
        node.get("password").ifPresent(YamlNode::secret));
  }

  private static String url(YamlNode node) {
    // Not quoted, since it may hold a password.
    if (!node.text().startsWith("jdbc:postgresql:")) {
      throw node.error(
          "the database must be given as jdbc:postgresql://HOST/NAME; leave it out for SQLite");
    }
    return node.text();
  }

  /** Without anything secret. */
  @Override
  public String toString() {
    return Text.before(url, '?');
  }
}
