package org.waypost.resolve;

import java.util.List;
import org.waypost.holdings.YearRange;

/**
 * What the holdings have for one citation, before ranking.
 *
 * @param heldYears the years of the journal that are online
 * @param deeperWithDoi whether some link would land nearer the item if the citation had a DOI
 */
record Offers(
    List<Offer> offered,
    List<Exclusion> excluded,
    List<YearRange> heldYears,
    boolean deeperWithDoi) {
  /**
   * Whether it is worth searching for the DOI, because no copy is yet linked to the item itself.
   */
  boolean wantDoi() {
    return deeperWithDoi
        && offered.stream()
            .noneMatch(offer -> offer.onItem() && offer.service().type().claimsFulltext());
  }
}
