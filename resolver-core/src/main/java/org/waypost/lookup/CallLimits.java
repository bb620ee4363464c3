package org.waypost.lookup;

import java.time.Duration;

/** So many calls in any interval, and so many at once. */
record CallLimits(int calls, Duration interval, int atOnce) {}
