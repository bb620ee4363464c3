package org.waypost.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallThrottleTest {
  private Instant now = Instant.parse("2025-06-15T12:00:00Z");
  private final CallThrottle throttle =
      new CallThrottle(new CallLimits(2, Duration.ofSeconds(1), 3), () -> now);

  private static HttpHeaders headers(String name, String value) {
    return HttpHeaders.of(Map.of(name, List.of(value)), (key, text) -> true);
  }

  @Test
  void noIntervalSeesMoreCallsThanTheLimit() {
    assertThat(List.of(throttle.takeTurn(), throttle.takeTurn())).containsOnly(Duration.ZERO);
    Duration wait = throttle.takeTurn();
    assertThat(wait).isBetween(Duration.ofSeconds(1), Duration.ofMillis(1100));
    now = now.plus(wait);
    assertThat(throttle.takeTurn()).isZero();
  }

  @Test
  void theServicesHeadersReplaceThePublishedLimits() {
    throttle.takeTurn();
    throttle.applyHeaders(200, headers("x-rate-limit-limit", "1"));
    throttle.applyHeaders(200, headers("x-rate-limit-interval", "5s"));
    throttle.applyHeaders(200, headers("x-concurrency-limit", "1"));
    assertThat(throttle.takeTurn().toSeconds()).isEqualTo(5);
    assertThat(throttle.atOnce()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      429 | Retry-After           | 30                            | 30
      503 | Retry-After           | Sun, 15 Jun 2025 12:01:00 GMT | 61
      429 | Retry-After           | soon                          | 1
      200 | X-RateLimit-Remaining | 0                             | 1
      """)
  void aServiceThatAsksForAPauseGetsIt(int status, String header, String value, int seconds) {
    throttle.applyHeaders(status, headers(header, value));
    assertThat(throttle.takeTurn()).hasSeconds(seconds);
  }

  @Test
  void aFailingServiceRestsLongerEachTimeUntilItRecovers() {
    for (int i = 0; i < 5; i++) throttle.failed();
    assertThat(throttle.isResting()).isTrue();
    now = now.plusSeconds(5);
    assertThat(throttle.isResting()).isFalse();
    throttle.failed();
    now = now.plusSeconds(9);
    assertThat(throttle.isResting()).isTrue();
    now = now.plusSeconds(1);
    throttle.succeeded();
    throttle.failed();
    assertThat(throttle.isResting()).isFalse();
  }
}
