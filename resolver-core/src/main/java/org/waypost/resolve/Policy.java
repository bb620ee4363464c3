package org.waypost.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.policy.Proxy;
import org.waypost.policy.Terms;

/**
 * What a library has decided for all its packages.
 *
 * @param services the targets that are offered without holdings
 */
public record Policy(@Nullable Proxy proxy, List<Terms> services, List<DisplayRule> rules) {}
