package org.waypost.lookup;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;

/**
 * An outside service that knows about cited works. All that is particular to one service stands in
 * its class, and {@link Provider} lists the classes.
 */
interface LookupService {
  /** When a service is asked. The answers are added to the citation in this order. */
  enum Role {
    /** It is asked by an identifier of its own, and may supply the DOI. */
    INDEX,
    /** It is asked by the DOI, if the registries before it did not know the DOI. */
    DOI_REGISTRY,
    /** It is asked by the DOI for free copies, and knows less of the work than a registry does. */
    FREE_COPIES,
    /** It is asked like an index, but a journal's title and date win over the preprint's. */
    PREPRINTS
  }

  /** Whether the service takes a token from {@code lookups.tokens}. */
  enum Token {
    NONE,
    OPTIONAL,
    REQUIRED
  }

  /**
   * The fixed facts about a service.
   *
   * @param identifier the field of the citation that it is asked by
   * @param limits what it allows callers who give an e-mail address
   */
  record Profile(
      String title, String url, Role role, Tag identifier, CallLimits limits, Token token) {}

  Profile profile();

  /** The service's record for an identifier of its kind. */
  CompletableFuture<LookupAnswer> find(String id, LookupEndpoint endpoint);

  /** Whether a call for that identifier could add anything to the citation. */
  default boolean isWorthAsking(String id, Citation cited) {
    return true;
  }

  /** Further headers for each call. */
  default Map<String, String> headers(String token) {
    return Map.of();
  }

  /** A service that can also search for a work that is cited without an identifier. */
  interface Searchable extends LookupService {
    CallLimits searchLimits();

    /** The best few hits, most of which are other works. */
    CompletableFuture<LookupAnswer> search(String words, LookupEndpoint endpoint);
  }
}
