package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Version;

/**
 * A link before ranking.
 *
 * @param address the link without the proxy, by which duplicates are known
 * @param onItem whether it lands on the very thing that was asked for
 */
record Offer(Service service, int priority, String address, boolean onItem) {
  private static final Comparator<@Nullable Version> BY_VERSION =
      Comparator.comparing(version -> requireNonNullElse(version, Version.ACCEPTED));

  /** Full text first; within a kind, what is certain, up, favoured, deep and free. */
  static int bestFirst(Offer a, Offer b) {
    Service x = a.service;
    Service y = b.service;
    int order =
        x.type().claimsFulltext() && y.type().claimsFulltext() ? 0 : x.type().compareTo(y.type());
    if (order == 0) order = Boolean.compare(x.outage() != null, y.outage() != null);
    if (order == 0) order = Boolean.compare(y.certain(), x.certain());
    if (order == 0) order = x.type().compareTo(y.type());
    if (order == 0) order = Integer.compare(b.priority, a.priority);
    if (order == 0) order = BY_VERSION.compare(x.version(), y.version());
    if (order == 0) order = x.level().compareTo(y.level());
    return order != 0 ? order : Boolean.compare(y.free(), x.free());
  }
}
