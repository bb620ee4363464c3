package org.waypost.resolve;

import org.jspecify.annotations.Nullable;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;
import org.waypost.policy.Corrections;
import org.waypost.policy.Terms;

/** One file of holdings, on the library's terms. */
public record HoldingsPackage(String id, Holdings holdings, Terms terms, Corrections corrections) {

  /** The row with that number as the library has corrected it, or null if it is dropped. */
  public @Nullable Holding row(int number) {
    return corrections.apply(holdings.get(number));
  }
}
