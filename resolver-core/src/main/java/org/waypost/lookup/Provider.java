package org.waypost.lookup;

/** The list of look-up services. A constant's name, in lower case, is its name in the settings. */
public enum Provider {
  CROSSREF(new CrossrefLookup()),
  DATACITE(new DataCiteLookup()),
  PUBMED(new PubMedLookup()),
  UNPAYWALL(new UnpaywallLookup()),
  ARXIV(new ArxivLookup()),
  ADS(new AdsLookup());

  @SuppressWarnings("ImmutableEnumChecker") // A service keeps no state.
  private final LookupService service;

  Provider(LookupService service) {
    this.service = service;
  }

  public String title() {
    return profile().title();
  }

  LookupService service() {
    return service;
  }

  LookupService.Profile profile() {
    return service.profile();
  }
}
