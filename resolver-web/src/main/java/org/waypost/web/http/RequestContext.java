package org.waypost.web.http;

import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBase;
import org.waypost.config.Settings;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.staff.usage.RequestOutcome;
import org.waypost.text.Wording;
import org.waypost.web.page.PageContext;

/**
 * What one request is answered from: a single version of the knowledge base, even if it is reloaded
 * meanwhile, and the site as this reader sees it.
 */
public final class RequestContext {
  private final Exchange exchange;
  private final KnowledgeBase base;
  private final boolean hasRegistry;
  private @Nullable PageContext page;
  private @Nullable RequestOutcome outcome;

  public RequestContext(Exchange exchange, KnowledgeBase base, boolean hasRegistry) {
    this.exchange = exchange;
    this.base = base;
    this.hasRegistry = hasRegistry;
  }

  public KnowledgeBase base() {
    return base;
  }

  public Settings settings() {
    return base.settings();
  }

  public PageContext page() {
    if (page == null) {
      page =
          PageContext.of(
              LanguageChoice.of(exchange, base.setup().languages()),
              base.setup(),
              exchange.header("Host"),
              ownAddress(),
              hasRegistry);
    }
    return page;
  }

  /** A reverse proxy may have taken the site's prefix off the path, so it is put back. */
  private String ownAddress() {
    String root = settings().library().rootPath();
    String path = exchange.request().getRequestURI();
    String query = LanguageChoice.without(exchange.queryString());
    return ((path + "/").startsWith(root + "/") ? path : root + path)
        + (query.isEmpty() ? "" : "?" + query);
  }

  public Wording words() {
    return page().words();
  }

  public RecordAddresses recordAddresses() {
    return RecordAddresses.of(settings(), "http://" + exchange.header("Host"));
  }

  /** Refuses as for an unknown page if the library does not use the registry. */
  public void requireRegistry() throws Refusal {
    if (!hasRegistry) throw new Refusal(ErrorCode.NOT_FOUND);
  }

  /**
   * Whether a redirect to this address stays on the site. Browsers take a backslash for a slash.
   */
  public boolean isOnSite(String address) {
    return address.matches("/(?![/\\\\])[^\\\\]*")
        || (address + "/").startsWith(page().site() + "/");
  }

  /** Records the outcome of resolving, for the request log. */
  public void resolved(RequestOutcome result) {
    outcome = result;
  }

  public @Nullable RequestOutcome outcome() {
    return outcome;
  }
}
