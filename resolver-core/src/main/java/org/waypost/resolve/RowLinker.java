package org.waypost.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.holdings.Column;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.policy.Proxy;
import org.waypost.policy.Terms;
import org.waypost.target.LinkInputs;
import org.waypost.target.ServiceType;
import org.waypost.target.Target;
import org.waypost.target.TargetLink;
import org.waypost.target.Targets;
import org.waypost.text.WebAddress;

/** Where one row leads on its package's terms: its target, kind, name and link. */
public final class RowLinker {
  private final Holding listed;
  private final Holding row;
  private final Terms terms;
  private final Targets targets;
  private final @Nullable Target target;
  private final ServiceType type;

  public RowLinker(Holding listed, Terms terms, Targets targets, @Nullable Proxy proxy) {
    // Lists exported from another resolver often have the proxy in title_url, hiding the platform.
    String url = proxy == null || !terms.proxied() ? null : listed.url();
    String inner = proxy == null || url == null ? null : proxy.unwrap(url);
    this.listed = listed;
    this.row = inner == null ? listed : listed.with(Map.of(Column.TITLE_URL, inner));
    this.terms = terms;
    this.targets = targets;
    // A platform's article links would lead away from a copy on the shelves.
    this.target =
        terms.target() != null || row.depth() == Depth.PRINT
            ? terms.target()
            : targets.serving(row);
    this.type =
        switch (row.depth()) {
          case PRINT -> ServiceType.PRINT;
          case ABSTRACTS -> ServiceType.ABSTRACT;
          default ->
              target == null
                      || target.type().claimsFulltext()
                      || target.type() == ServiceType.PUBLISHER
                  ? ServiceType.FULLTEXT
                  : target.type();
        };
  }

  Holding row() {
    return row;
  }

  public @Nullable Target target() {
    return target;
  }

  ServiceType type() {
    return type;
  }

  boolean isFree() {
    return row.isFree() || (target != null && target.isFree());
  }

  public boolean isProxied() {
    return terms.proxied() && !isFree() && type != ServiceType.PRINT;
  }

  /**
   * Tells one site from another. A target stands for all the hosts that it lists, and a target that
   * the settings have given to a package may serve many sites.
   */
  String platform(String packageId) {
    // A resolver of identifiers, such as doi.org, may lead to any site.
    if (target != null && target.isOfferedByDefault() && row.url() != null) {
      return requireNonNull(row.url());
    }
    if (target != null && (terms.target() == null || target.equals(targets.serving(row)))) {
      return target.id();
    }
    String host = WebAddress.host(requireNonNullElse(row.url(), ""));
    String site = host.isEmpty() ? packageId : host.startsWith("www.") ? host.substring(4) : host;
    return target == null ? site : target.id() + " " + site + " " + terms.settings();
  }

  /** What readers know the copy by: the package's name, else the platform's, else the site's. */
  String name(String packageId) {
    if (terms.name() != null) return terms.name();
    if (target != null && !target.isOfferedByDefault()) return target.name();
    String host = WebAddress.host(requireNonNullElse(row.url(), ""));
    if (target == null && !host.isEmpty()) {
      return host.startsWith("www.") ? host.substring(4) : host;
    }
    return row.get(Column.PUBLISHER_NAME).isEmpty() ? packageId : row.get(Column.PUBLISHER_NAME);
  }

  public @Nullable TargetLink link(Citation citation, @Nullable String referrer) {
    TargetLink link =
        target == null
            ? null
            : target.link(new LinkInputs(citation, row, referrer, terms.settings()));
    boolean onlyTitle = link == null || (!listed.equals(row) && link.url().equals(row.url()));
    return onlyTitle ? Target.titleLink(listed) : link;
  }
}
