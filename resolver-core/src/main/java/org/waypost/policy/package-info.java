/** What a library decides: proxies, audiences, display rules, and how it offers each package. */
@NullMarked
package org.waypost.policy;

import org.jspecify.annotations.NullMarked;
