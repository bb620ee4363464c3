package org.waypost.staff.usage;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.config.Settings;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.staff.StaffStore;

/** Counts what a node answers. No reader waits for the database, whatever state that is in. */
public final class UsageStatistics implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(UsageStatistics.class);
  private static final Counts SERVED = new Counts(1, 1, 0);
  private static final Counts UNSERVED = new Counts(1, 0, 0);
  private static final Counts CLICK = new Counts(0, 0, 1);

  private final Supplier<Settings> settings;
  private final StaffStore store;
  private final UnsavedCounts unsaved;
  private final PendingCounts counters = new PendingCounts();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("statistics").daemon(true).build());

  /** Sent again as it is, since the database may have taken it without being heard to. */
  private @Nullable CountBatch unconfirmed;

  private boolean resumed;
  private LocalDate expiredBefore = LocalDate.MIN;
  private volatile boolean failing;

  public UsageStatistics(Supplier<Settings> settings, StaffStore store, Path data) {
    this.settings = settings;
    this.store = store;
    this.unsaved = new UnsavedCounts(data.resolve("unsaved-counts"));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  public void start(Duration interval) {
    timer.scheduleWithFixedDelay(
        this::write, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  public void answered(Resolution resolution, RequestOutcome outcome, Channel channel) {
    counters.add(
        facts(resolution, outcome).ofRequest(channel), outcome.hasFulltext() ? SERVED : UNSERVED);
    if (channel == Channel.DIRECT) {
      clicked(resolution, channel, requireNonNull(resolution.direct()));
    }
  }

  public void clicked(Resolution resolution, Channel channel, Service link) {
    counters.add(facts(resolution, RequestOutcome.of(resolution)).ofClick(channel, link), CLICK);
  }

  /** The name of the source, as far as it may be stored. */
  public static String source(Resolution resolution) {
    return UsageKeys.source(resolution);
  }

  private static UsageKeys facts(Resolution resolution, RequestOutcome outcome) {
    return new UsageKeys(resolution, outcome, (int) today().toEpochDay());
  }

  private static LocalDate today() {
    return LocalDate.now(ZoneId.systemDefault());
  }

  /** Whether counts are waiting for the database to come back. */
  public boolean isFailing() {
    return failing;
  }

  /** Writes what has been counted, or keeps it for the next time. */
  public synchronized void write() {
    try {
      if (!resumed) {
        unsaved.handOver(batch -> tallies().add(batch));
      }
      resumed = true;
      if (unconfirmed != null) {
        tallies().add(unconfirmed);
      }
      unconfirmed = counters.take();
      if (!unconfirmed.rows().isEmpty()) {
        tallies().add(unconfirmed);
      }
      unconfirmed = null;
      expire();
      if (failing) {
        LOG.info("Statistics are being written again");
      }
      failing = false;
    } catch (RuntimeException e) {
      if (!failing) {
        LOG.error("Statistics are kept in memory until they can be written: {}", e.getMessage());
      }
      failing = true;
    }
  }

  private void expire() {
    LocalDate before = today().minusDays(settings.get().statistics().days());
    if (before.equals(expiredBefore) || !store.exists()) {
      return;
    }
    tallies().expire(before, today());
    store.linkReports().expire(before.atStartOfDay(ZoneId.systemDefault()).toInstant());
    expiredBefore = before;
  }

  private StoredCounts tallies() {
    return new StoredCounts(store.database());
  }

  @Override
  public synchronized void close() {
    if (timer.isShutdown()) {
      return;
    }
    timer.shutdown();
    write();
    Stream.concat(Stream.ofNullable(unconfirmed), Stream.of(counters.take()))
        .filter(batch -> !batch.rows().isEmpty())
        .forEach(unsaved::keep);
    unconfirmed = null;
  }
}
