package org.waypost.lookup;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call for each service. A service that the settings leave out finds nothing. */
final class Clients {
  private final @Nullable Crossref crossref;
  private final @Nullable DataCite dataCite;
  private final @Nullable PubMed pubMed;
  private final @Nullable Unpaywall unpaywall;
  private final @Nullable Arxiv arxiv;
  private final @Nullable Ads ads;
  private final LookupSettings settings;
  private final CallListener listener;

  Clients(LookupSettings settings, Clock clock, CallListener listener) {
    this.settings = settings;
    this.listener = listener;
    String email = settings.email();
    crossref =
        client(
            Provider.CROSSREF,
            works ->
                new Crossref(
                    works,
                    new Endpoint(Provider.CROSSREF, Crossref.SEARCH_LIMITS, settings, listener),
                    email));
    dataCite = client(Provider.DATACITE, DataCite::new);
    pubMed =
        client(
            Provider.PUBMED,
            endpoint ->
                new PubMed(
                    endpoint,
                    email,
                    requireNonNull(settings.services().get(Provider.PUBMED)).token(),
                    clock));
    unpaywall = client(Provider.UNPAYWALL, endpoint -> new Unpaywall(endpoint, email));
    arxiv = client(Provider.ARXIV, Arxiv::new);
    ads = client(Provider.ADS, Ads::new);
  }

  private <T> @Nullable T client(Provider provider, Function<Endpoint, T> make) {
    return settings.services().containsKey(provider)
        ? make.apply(new Endpoint(provider, provider.limits(), settings, listener))
        : null;
  }

  /**
   * The provider's record for an identifier of its own kind; nothing if there is none to ask by.
   */
  CompletableFuture<Answer> work(Provider provider, @Nullable String id) {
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

  CompletableFuture<Answer> search(String words) {
    return crossref == null ? nothing() : crossref.search(words);
  }

  static CompletableFuture<Answer> nothing() {
    return completedFuture(Answer.NOTHING);
  }
}
