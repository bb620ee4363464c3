package org.waypost.config;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;
import org.waypost.yaml.YamlNode;

/**
 * How the library's own objects are named and kept.
 *
 * @param namespace the middle part of their OAI identifiers
 * @param files where their files are, if not in the data folder
 * @param given whether the settings mention the registry
 */
public record RegistrySettings(
    String namespace, @Nullable String doiPrefix, @Nullable Path files, boolean given) {
  private static final String DOMAIN = "[a-zA-Z][a-zA-Z0-9-]*(\\.[a-zA-Z][a-zA-Z0-9-]*)+";

  static RegistrySettings read(YamlNode node, Library library, Path folder) {
    node.allowing("namespace", "doi-prefix", "files");
    String host = WebAddress.host(requireNonNullElse(library.baseUrl(), ""));
    String namespace = node.get("namespace").text(host.matches(DOMAIN) ? host : "waypost.invalid");
    if (!namespace.matches(DOMAIN)) {
      throw node.get("namespace").wrong("a domain name such as library.example");
    }
    String prefix = node.get("doi-prefix").ifPresent(value -> Text.stripEnd(value.text(), "/"));
    if (prefix != null && !prefix.matches("10(\\.[0-9]+)+")) {
      throw node.get("doi-prefix").wrong("a DOI prefix such as 10.5555");
    }
    return new RegistrySettings(
        namespace,
        prefix,
        node.get("files").ifPresent(path -> folder.resolve(path.text())),
        node.isPresent());
  }
}
