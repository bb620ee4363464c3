package org.waypost.lookup;

import java.time.Duration;

/** The outside services, with the limits that each publishes for callers who give an address. */
public enum Provider {
  CROSSREF("Crossref", "https://api.crossref.org", new CallLimits(10, Duration.ofSeconds(1), 3)),
  DATACITE("DataCite", "https://api.datacite.org", new CallLimits(1000, Duration.ofMinutes(5), 3)),
  PUBMED("PubMed", "https://eutils.ncbi.nlm.nih.gov", new CallLimits(3, Duration.ofSeconds(1), 3)),
  UNPAYWALL(
      "Unpaywall", "https://api.unpaywall.org", new CallLimits(100_000, Duration.ofDays(1), 8)),
  ARXIV("arXiv", "https://export.arxiv.org", new CallLimits(1, Duration.ofSeconds(3), 1)),
  ADS("ADS", "https://api.adsabs.harvard.edu", new CallLimits(5000, Duration.ofDays(1), 3));

  private final String title;
  private final String url;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final CallLimits limits;

  Provider(String title, String url, CallLimits limits) {
    this.title = title;
    this.url = url;
    this.limits = limits;
  }

  public String title() {
    return title;
  }

  String url() {
    return url;
  }

  CallLimits limits() {
    return limits;
  }
}
