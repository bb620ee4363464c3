package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.waypost.citation.Version;
import org.waypost.holdings.Holding;
import org.waypost.target.Level;
import org.waypost.target.ServiceType;
import org.waypost.text.Phrase;
import org.waypost.text.WebAddress;

/**
 * A link that is offered.
 *
 * @param target the target's id; null where the link is a bare title_url
 * @param packageId null for a service that needs no holdings
 * @param doubt why the link is not certain; null if it is
 * @param heldAs the title under which the journal is held, if that is a former or later one
 * @param note the library's note on the package, then the provider's on the title
 * @param outage the notice, while the site is down
 * @param version that of an open copy, if it is known
 * @param row the holding that it comes from, if any
 * @param template what the link was made from; null if the address was known whole
 */
public record Service(
    ServiceType type,
    Level level,
    String name,
    @Nullable String target,
    @Nullable String packageId,
    String url,
    @Nullable Phrase coverage,
    @Nullable Phrase doubt,
    @Nullable String heldAs,
    @Nullable String note,
    @Nullable String outage,
    boolean free,
    @Nullable Version version,
    boolean proxied,
    @Nullable Holding row,
    @Nullable String template) {
  /** The target's id, or for a link that has none, the site that it leads to. */
  public String site() {
    if (target != null) {
      return target;
    }
    if (RegistryCopies.PACKAGE.equals(packageId)) {
      return RegistryCopies.PACKAGE;
    }
    String address = row == null ? url : requireNonNullElse(row.url(), url);
    return WebAddress.host(address);
  }

  public boolean certain() {
    return doubt == null;
  }
}
