package org.waypost.lookup;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.text.Phrase;

/**
 * The end of one call.
 *
 * @param works empty for a miss or a failure
 * @param problem why there is nothing, if that is more than a miss
 */
record Answer(List<Work> works, @Nullable Finding problem) {
  static final Answer NOTHING = new Answer(List.of(), null);

  static Answer of(Work work) {
    return new Answer(List.of(work), null);
  }

  static Answer failed(Provider provider, Phrase cause) {
    return new Answer(List.of(), Finding.of("lookup-failed", provider.title(), cause));
  }

  boolean isFailure() {
    return problem != null && problem.code().equals("lookup-failed");
  }

  @Nullable Work work() {
    return works.isEmpty() ? null : works.get(0);
  }

  /** How long to remember it. A DOI that is unknown now may be registered within the hour. */
  Duration life() {
    if (isFailure()) return Duration.ZERO;
    return works.isEmpty() ? Duration.ofMinutes(10) : Duration.ofDays(1);
  }
}
