package org.waypost.lookup;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.text.Text;
import org.waypost.yaml.YamlNode;

/**
 * The {@code lookups} section of the settings.
 *
 * @param email the contact address that is sent with calls
 * @param services those to call; none until there is an email
 */
public record LookupSettings(String email, Duration budget, Map<Provider, Access> services) {
  public static final LookupSettings OFF = new LookupSettings("", Duration.ZERO, Map.of());

  /** Where a service is, and the library's token for it, or the empty string. */
  public record Access(String url, String token) {
    @Override
    public String toString() {
      return url;
    }
  }

  public static LookupSettings read(YamlNode node) {
    node.allowing("email", "budget-ms", "services", "tokens");
    int budget = node.get("budget-ms").number(800);
    if (budget < 1 || budget > 60_000) {
      throw node.get("budget-ms").wrong("a number from 1 to 60000");
    }
    Map<String, String> urls =
        node.get("services")
            .allowing(Arrays.stream(Provider.values()).map(Text::key).toList())
            .map(
                service ->
                    requireNonNullElse(
                        service.allowing("url").get("url").ifPresent(YamlNode::url), ""));
    Map<String, String> tokens =
        node.get("tokens")
            .allowing(
                Stream.of(Provider.values())
                    .filter(provider -> provider.profile().token() != LookupService.Token.NONE)
                    .map(Text::key)
                    .toList())
            .map(YamlNode::secret);
    String email = requireNonNullElse(node.get("email").ifPresent(YamlNode::email), "");
    Map<Provider, Access> services = new EnumMap<>(Provider.class);
    for (Provider provider : Provider.values()) {
      String url = urls.getOrDefault(Text.key(provider), "");
      String token = tokens.getOrDefault(Text.key(provider), "");
      boolean wanted = !node.get("services").isPresent() || urls.containsKey(Text.key(provider));
      if (!email.isEmpty()
          && wanted
          && (provider.profile().token() != LookupService.Token.REQUIRED || !token.isEmpty())) {
        services.put(
            provider,
            new Access(url.isEmpty() ? provider.profile().url() : Text.stripEnd(url, "/"), token));
      }
    }
    return new LookupSettings(
        email, Duration.ofMillis(budget), Collections.unmodifiableMap(services));
  }
}
