package org.waypost.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.lookup.LookupSettings;
import org.waypost.openurl.ByReference;
import org.waypost.policy.AddressRanges;
import org.waypost.resolve.Policy;

/**
 * All of {@code waypost.yaml}.
 *
 * @param trustedProxies the reverse proxies whose X-Forwarded-For is believed
 * @param paths where a former resolver answered
 * @param database null for SQLite in the data folder
 */
public record Settings(
    Library library,
    boolean directLink,
    boolean strict,
    AddressRanges trustedProxies,
    Policy policy,
    List<PackageSettings> packages,
    List<Sample> samples,
    LookupSettings lookups,
    ByReference byReference,
    List<String> paths,
    Scholar scholar,
    @Nullable DatabaseSettings database,
    RegistrySettings registry,
    List<HarvestSource> harvest) {

  /** How Google Scholar finds the library, and knows its readers without their choosing it. */
  public record Scholar(List<String> keywords, AddressRanges addresses) {}

  /** A link to try, which the start-up message and the form offer. */
  public record Sample(String name, String openurl) {}

  /** The first entry of {@code packages} that is for the file, if any is. */
  public @Nullable PackageSettings packageFor(String fileName) {
    return packages.stream().filter(listed -> listed.isFor(fileName)).findFirst().orElse(null);
  }

  /** Whether answering a reader may involve a call to another machine. */
  public boolean callsOutside() {
    return !lookups.services().isEmpty() || !byReference.hosts().isEmpty();
  }

  /** The name of the source of harvests with that id, or else the id. */
  public String sourceName(String id) {
    return harvest.stream()
        .filter(each -> each.id().equals(id))
        .map(HarvestSource::name)
        .findFirst()
        .orElse(id);
  }
}
