package org.waypost.target;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.holdings.Holding;

/**
 * What a link is built from.
 *
 * @param row the holding, or null for a service that needs none
 * @param referrer the source that the reader came from
 * @param settings the {@code with} settings of the package or service
 */
public record LinkInputs(
    Citation citation,
    @Nullable Holding row,
    @Nullable String referrer,
    Map<String, String> settings) {}
