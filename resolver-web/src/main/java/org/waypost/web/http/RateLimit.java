package org.waypost.web.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Limits how often something may be done for each key, such as an IP address. Counts are kept only
 * in this node's memory.
 */
public final class RateLimit {
  private static final int MOST_KEYS = 10_000;

  private final int most;
  private final Cache<String, AtomicInteger> counts;

  public RateLimit(int most, Duration within) {
    this.most = most;
    counts = Caffeine.newBuilder().maximumSize(MOST_KEYS).expireAfterWrite(within).build();
  }

  public boolean take(String key) {
    return counts
            .get(key, unused -> new AtomicInteger())
            .getAndUpdate(count -> Math.min(most, count + 1))
        < most;
  }

  /** Undoes a {@link #take} that should not count. */
  public void giveBack(String key) {
    AtomicInteger count = counts.getIfPresent(key);
    if (count != null) {
      count.updateAndGet(taken -> Math.max(0, taken - 1));
    }
  }
}
