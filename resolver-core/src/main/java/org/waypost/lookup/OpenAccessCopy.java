package org.waypost.lookup;

import org.jspecify.annotations.Nullable;
import org.waypost.citation.Version;

/**
 * A copy that anyone may read.
 *
 * @param site the name of the site, as shown to readers
 * @param version null if the service does not say
 */
public record OpenAccessCopy(String site, String url, @Nullable Version version) {}
