package org.waypost.resolve;

import java.util.List;
import org.waypost.target.Targets;
import org.waypost.titles.index.TitleIndex;

/**
 * What a library holds and how it links to it.
 *
 * @param index built from the packages' files in their order, and perhaps from further files
 */
public record LibraryHoldings(
    List<HoldingsPackage> packages, TitleIndex index, Targets targets, Policy policy) {}
