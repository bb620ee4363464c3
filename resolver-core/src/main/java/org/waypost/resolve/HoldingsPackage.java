package org.waypost.resolve;

import org.waypost.holdings.Holdings;
import org.waypost.policy.Corrections;
import org.waypost.policy.Terms;

/** One file of holdings, on the library's terms. */
public record HoldingsPackage(String id, Holdings holdings, Terms terms, Corrections corrections) {}
