package org.waypost.resolve;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.waypost.policy.Outage;
import org.waypost.policy.Proxy;
import org.waypost.policy.Requester;
import org.waypost.policy.Terms;

/**
 * What decides an answer besides the citation.
 *
 * @param proxy the sign-in that this reader's licensed links go through, if any
 * @param embargoDay the day on which moving walls are taken to stand
 * @param anyDate whether to offer a holding whatever its coverage, as a catalogue may ask
 */
record RequestConditions(
    Requester requester,
    @Nullable Proxy proxy,
    LocalDate today,
    LocalDate embargoDay,
    boolean anyDate) {
  /** The notice of a package or service that is down today, or null. */
  @Nullable String outage(Terms terms) {
    Outage outage = terms.outage();
    return outage != null && outage.isOn(today) ? outage.message() : null;
  }
}
