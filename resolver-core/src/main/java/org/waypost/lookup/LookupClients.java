package org.waypost.lookup;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call for each service. A service that the settings leave out finds nothing. */
final class LookupClients {
  private final @Nullable CrossrefLookup crossref;
  private final @Nullable DataCiteLookup dataCite;
  private final @Nullable PubMedLookup pubMed;
  private final @Nullable UnpaywallLookup unpaywall;
  private final @Nullable ArxivLookup arxiv;
  private final @Nullable AdsLookup ads;
  private final LookupSettings settings;
  private final CallListener listener;

  LookupClients(LookupSettings settings, Clock clock, CallListener listener) {
    this.settings = settings;
    this.listener = listener;
    String email = settings.email();
    crossref =
        client(
            Provider.CROSSREF,
            works ->
                new CrossrefLookup(
                    works,
                    new LookupEndpoint(
                        Provider.CROSSREF, CrossrefLookup.SEARCH_LIMITS, settings, listener),
                    email));
    dataCite = client(Provider.DATACITE, DataCiteLookup::new);
    pubMed =
        client(
            Provider.PUBMED,
            endpoint ->
                new PubMedLookup(
                    endpoint,
                    email,
                    requireNonNull(settings.services().get(Provider.PUBMED)).token(),
                    clock));
    unpaywall = client(Provider.UNPAYWALL, endpoint -> new UnpaywallLookup(endpoint, email));
    arxiv = client(Provider.ARXIV, ArxivLookup::new);
    ads = client(Provider.ADS, AdsLookup::new);
  }

  private <T> @Nullable T client(Provider provider, Function<LookupEndpoint, T> make) {
    return settings.services().containsKey(provider)
        ? make.apply(new LookupEndpoint(provider, provider.limits(), settings, listener))
        : null;
  }

  /**
   * The provider's record for an identifier of its own kind; nothing if there is none to ask by.
   */
  CompletableFuture<LookupAnswer> work(Provider provider, @Nullable String id) {
    if (id == null || id.length() > 300) {
      return nothing();
    }
    return switch (provider) {
      case CROSSREF -> crossref == null ? nothing() : crossref.work(id);
      case DATACITE -> dataCite == null ? nothing() : dataCite.work(id);
      case PUBMED -> pubMed == null ? nothing() : pubMed.work(id);
      case UNPAYWALL -> unpaywall == null ? nothing() : unpaywall.copies(id);
      case ARXIV -> arxiv == null ? nothing() : arxiv.work(id);
      case ADS -> ads == null ? nothing() : ads.work(id);
    };
  }

  CompletableFuture<LookupAnswer> search(String words) {
    return crossref == null ? nothing() : crossref.search(words);
  }

  static CompletableFuture<LookupAnswer> nothing() {
    return completedFuture(LookupAnswer.NOTHING);
  }
}
