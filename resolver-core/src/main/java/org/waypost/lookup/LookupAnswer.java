package org.waypost.lookup;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.text.Phrase;

/**
 * The result of one call to a look-up service.
 *
 * @param works empty for a miss or a failure
 * @param problem why there is no work, unless it was simply not found
 */
record LookupAnswer(List<WorkRecord> works, @Nullable Finding problem) {
  static final LookupAnswer NOTHING = new LookupAnswer(List.of(), null);

  static LookupAnswer of(WorkRecord work) {
    return new LookupAnswer(List.of(work), null);
  }

  static LookupAnswer failed(Provider provider, Phrase cause) {
    return new LookupAnswer(
        List.of(), Finding.of(FindingCode.LOOKUP_FAILED, provider.title(), cause));
  }

  boolean isFailure() {
    return problem != null && problem.kind() == FindingCode.LOOKUP_FAILED;
  }

  @Nullable WorkRecord work() {
    return works.isEmpty() ? null : works.get(0);
  }

  /** How long to remember it. A DOI that is unknown now may be registered within the hour. */
  Duration life() {
    if (isFailure()) return Duration.ZERO;
    return works.isEmpty() ? Duration.ofMinutes(10) : Duration.ofDays(1);
  }
}
