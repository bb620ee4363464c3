package org.waypost.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holdings;
import org.waypost.lookup.LookupSettings;
import org.waypost.openurl.ByReference;
import org.waypost.policy.AddressRanges;
import org.waypost.policy.Audience;
import org.waypost.policy.Corrections;
import org.waypost.policy.Terms;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.Policy;

/**
 * All of {@code waypost.yaml}.
 *
 * @param trustedProxies the reverse proxies whose X-Forwarded-For is believed
 * @param paths where a former resolver answered
 * @param database null for SQLite in the data folder
 * @param metricsReaders who may read the metrics besides this machine
 */
public record Settings(
    Library library,
    boolean directLink,
    boolean strict,
    AddressRanges trustedProxies,
    List<Audience> audiences,
    Policy policy,
    List<PackageSettings> packages,
    List<Sample> samples,
    LookupSettings lookups,
    ByReference byReference,
    List<String> paths,
    Scholar scholar,
    @Nullable DatabaseSettings database,
    RegistrySettings registry,
    List<HarvestSource> harvest,
    Keeping statistics,
    Keeping requestLog,
    AddressRanges metricsReaders) {

  /** How Google Scholar finds the library, and knows its readers without their choosing it. */
  public record Scholar(List<String> keywords, AddressRanges addresses) {}

  /** A link to try, which the start-up message and the form offer. */
  public record Sample(String name, String openurl) {}

  /** The first entry of {@code packages} that is for the file, if any is. */
  public @Nullable PackageSettings packageFor(String fileName) {
    return packages.stream().filter(listed -> listed.isFor(fileName)).findFirst().orElse(null);
  }

  /** The holdings of that file, on its terms. */
  public HoldingsPackage packageOf(String fileName, Holdings holdings) {
    PackageSettings listed = packageFor(fileName);
    return new HoldingsPackage(
        KnowledgeBaseLoader.packageId(fileName),
        holdings,
        listed == null ? Terms.UNLISTED : listed.terms(),
        listed == null ? Corrections.NONE : listed.corrections());
  }

  /** Whether answering a reader may involve a call to another machine. */
  public boolean callsOutside() {
    return !lookups.services().isEmpty() || !byReference.hosts().isEmpty();
  }

  public boolean isSource(String id) {
    return harvest.stream().anyMatch(source -> source.id().equals(id));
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
