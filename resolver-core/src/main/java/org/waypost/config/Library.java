package org.waypost.config;

import org.jspecify.annotations.Nullable;
import org.waypost.text.WebAddress;

/**
 * Who runs this resolver.
 *
 * @param email where readers get help
 * @param baseUrl the public address, without a closing slash
 */
public record Library(@Nullable String name, @Nullable String email, @Nullable String baseUrl) {

  /** The path of the public address: empty, or such as {@code /resolver}. */
  public String rootPath() {
    if (baseUrl == null) return "";
    int slash = baseUrl.indexOf('/', WebAddress.hostStart(baseUrl));
    return slash < 0 ? "" : baseUrl.substring(slash);
  }
}
