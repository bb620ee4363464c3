package org.waypost.lookup;

import java.time.Duration;

/** A service's rate limit: how many calls it allows in each interval, and how many at once. */
record CallLimits(int calls, Duration interval, int atOnce) {}
