package org.waypost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;

/** Waits for what another thread or process brings about. */
public final class Waiting {
  private Waiting() {}

  /** Repeats the check until it passes; the limit is far off, and only ends a hopeless wait. */
  public static void eventually(Callable<Boolean> check) throws Exception {
    for (int tries = 0; !check.call(); tries++) {
      assertThat(tries).as("tries without the check passing").isLessThan(1500);
      Thread.sleep(20);
    }
  }
}
