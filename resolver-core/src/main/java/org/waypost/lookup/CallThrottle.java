package org.waypost.lookup;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.waypost.text.Text;

/**
 * Decides when a service may next be called. It keeps to the rate limit, obeys the service's
 * headers, and backs off after repeated failures.
 */
final class CallThrottle {
  private static final int FAILURES_BEFORE_REST = 5;
  private static final Duration FIRST_REST = Duration.ofSeconds(5);
  private static final Duration LONGEST_REST = Duration.ofMinutes(1);
  private static final int MOST_AT_ONCE = 16;
  private static final int LONGEST_PAUSE_SECONDS = 86_400;

  private final InstantSource time;
  private final Deque<Instant> starts = new ArrayDeque<>();
  private CallLimits limits;
  private Instant pausedUntil = Instant.EPOCH;
  private Instant restingUntil = Instant.EPOCH;
  private Duration rest = FIRST_REST;
  private int failures;

  CallThrottle(CallLimits limits, InstantSource time) {
    this.limits = limits;
    this.time = time;
  }

  /** Reserves a call and returns zero, or returns how long to wait before trying again. */
  synchronized Duration takeTurn() {
    Instant now = time.instant();
    // The window is a little longer than the interval, since calls do not arrive as evenly as they
    // leave.
    Duration window = limits.interval().plusMillis(50);
    while (!starts.isEmpty()
        && (starts.size() > limits.calls() || !starts.element().plus(window).isAfter(now))) {
      starts.remove();
    }
    Instant free = starts.size() < limits.calls() ? now : starts.element().plus(window);
    if (pausedUntil.isAfter(free)) free = pausedUntil;
    if (free.isAfter(now)) return Duration.between(now, free);
    starts.add(now);
    return Duration.ZERO;
  }

  synchronized int atOnce() {
    return limits.atOnce();
  }

  /** Applies a reply's rate-limit and Retry-After headers. */
  synchronized void applyHeaders(int status, HttpHeaders headers) {
    long reset = number(headers, "X-RateLimit-Reset", 0);
    // Crossref states calls and interval. PubMed's limit is for a second; ADS's lasts to its reset.
    long calls =
        number(
            headers,
            "X-Rate-Limit-Limit",
            reset > 0 ? limits.calls() : number(headers, "X-RateLimit-Limit", limits.calls()));
    long seconds = number(headers, "X-Rate-Limit-Interval", limits.interval().toSeconds());
    long atOnce = number(headers, "X-Concurrency-Limit", limits.atOnce());
    limits =
        new CallLimits(
            within(calls, 100_000),
            Duration.ofSeconds(within(seconds, LONGEST_PAUSE_SECONDS)),
            within(atOnce, MOST_AT_ONCE));
    if (status == 429) pause(1);
    if (number(headers, "X-RateLimit-Remaining", 1) == 0) {
      pause(reset - time.instant().getEpochSecond());
    }
    if (status >= 400) {
      headers
          .firstValue("Retry-After")
          .ifPresent(when -> pause(number(headers, "Retry-After", secondsUntil(when))));
    }
  }

  private void pause(long seconds) {
    Instant until = time.instant().plusSeconds(within(seconds, LONGEST_PAUSE_SECONDS));
    if (until.isAfter(pausedUntil)) pausedUntil = until;
  }

  private long secondsUntil(String date) {
    try {
      return Duration.between(
                  time.instant(),
                  ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant())
              .toSeconds()
          + 1;
    } catch (DateTimeParseException e) {
      return 1;
    }
  }

  private static long number(HttpHeaders headers, String name, long otherwise) {
    return headers
        .firstValue(name)
        .map(value -> Text.stripEnd(value, "s"))
        .filter(value -> Text.isDigits(value) && value.length() < 18)
        .map(Long::parseLong)
        .orElse(otherwise);
  }

  private static int within(long value, int most) {
    return (int) Math.max(1, Math.min(value, most));
  }

  synchronized boolean isResting() {
    return restingUntil.isAfter(time.instant());
  }

  /** Returns whether this ends a run of failures. */
  synchronized boolean succeeded() {
    boolean recovered = failures >= FAILURES_BEFORE_REST;
    failures = 0;
    rest = FIRST_REST;
    return recovered;
  }

  /**
   * Counts a failure, and returns whether it starts the back-off. Each failed retry doubles the
   * pause.
   */
  synchronized boolean failed() {
    if (++failures >= FAILURES_BEFORE_REST && !isResting()) {
      restingUntil = time.instant().plus(rest);
      rest = Collections.min(List.of(rest.multipliedBy(2), LONGEST_REST));
    }
    return failures == FAILURES_BEFORE_REST;
  }
}
