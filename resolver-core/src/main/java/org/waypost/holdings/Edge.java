package org.waypost.holdings;

import org.jspecify.annotations.Nullable;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;

/** What is sure about the first or the last issue of a run. */
public record Edge(
    @Nullable PartialDate date, @Nullable Numbering volume, @Nullable Numbering issue) {}
