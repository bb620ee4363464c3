package org.waypost.lookup;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;

/** The services that the settings turn on, each with the endpoint through which it is called. */
final class LookupClients {
  private static final int LONGEST_IDENTIFIER = 300;

  private final Map<Provider, LookupEndpoint> endpoints = new EnumMap<>(Provider.class);

  /** Searches have limits of their own, and so go through other endpoints. */
  private final Map<Provider, LookupEndpoint> searchEndpoints = new EnumMap<>(Provider.class);

  LookupClients(LookupSettings settings, Clock clock, CallListener listener) {
    for (Provider provider : settings.services().keySet()) {
      endpoints.put(
          provider,
          new LookupEndpoint(provider, provider.profile().limits(), settings, clock, listener));
      if (provider.service() instanceof LookupService.Searchable searchable) {
        searchEndpoints.put(
            provider,
            new LookupEndpoint(provider, searchable.searchLimits(), settings, clock, listener));
      }
    }
  }

  List<Provider> inRole(LookupService.Role role) {
    return endpoints.keySet().stream().filter(each -> each.profile().role() == role).toList();
  }

  /** The service's record for the identifier, or nothing if it is not worth asking for. */
  CompletableFuture<LookupAnswer> find(Provider provider, @Nullable String id, Citation cited) {
    return id == null
            || id.length() > LONGEST_IDENTIFIER
            || !provider.service().isWorthAsking(id, cited)
        ? completedFuture(LookupAnswer.NOTHING)
        : provider.service().find(id, requireNonNull(endpoints.get(provider)));
  }

  /** The service that searches for works, if one is turned on. */
  @Nullable Provider searcher() {
    return searchEndpoints.keySet().stream().findFirst().orElse(null);
  }

  CompletableFuture<LookupAnswer> search(Provider searcher, String words) {
    return ((LookupService.Searchable) searcher.service())
        .search(words, requireNonNull(searchEndpoints.get(searcher)));
  }
}
