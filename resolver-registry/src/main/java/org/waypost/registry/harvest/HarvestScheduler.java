package org.waypost.registry.harvest;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.waypost.config.HarvestSource;
import org.waypost.config.Settings;
import org.waypost.registry.Registry;
import org.waypost.store.RecordStore;

/**
 * Starts harvests on the schedule that each source's {@code every} sets. Each run takes place on
 * one node only.
 */
public final class HarvestScheduler implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HarvestScheduler.class);
  private static final ThreadFactory THREADS =
      BasicThreadFactory.builder().namingPattern("harvest-%d").daemon(true).build();
  private static final HarvestRun.Progress WAITS_LOGGED =
      new HarvestRun.Progress() {
        @Override
        public void after(long records, long size) {}

        @Override
        public void waiting(String notice) {
          LOG.info("Harvest of {}", notice);
        }
      };

  private final Supplier<Settings> settings;
  private final Registry registry;
  private final boolean offline;
  private final Set<String> running = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(THREADS);

  /** A thread for each run, since a run may wait for hours. */
  private final ExecutorService threads = Executors.newCachedThreadPool(THREADS);

  public HarvestScheduler(Supplier<Settings> settings, Registry registry, boolean offline) {
    this.offline = offline;
    this.settings = settings;
    this.registry = registry;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  public void start() {
    if (!offline) clock.scheduleWithFixedDelay(this::startDueRuns, 0, 1, TimeUnit.SECONDS);
  }

  private void startDueRuns() {
    for (HarvestSource source : settings.get().harvest()) {
      Duration every = source.every();
      if (every == null || registry.isDown() || running.contains(source.id())) continue;
      try {
        RecordStore store = registry.storeToWrite();
        if (!new HarvestLog(store).claim(source.id(), every)) continue;
        running.add(source.id());
        threads.execute(() -> run(store, source));
      } catch (RuntimeException e) {
        report(source, e);
      }
    }
  }

  private void run(RecordStore store, HarvestSource source) {
    try {
      HarvestLog log = new HarvestLog(store);
      boolean full =
          source.fullEvery() != null
              && log.of(source.id()).lastFull() + source.fullEvery().toMillis()
                  <= System.currentTimeMillis();
      HarvestRun.Outcome outcome =
          new HarvestRun(store, settings.get(), source, WAITS_LOGGED).run(full);
      LOG.atLevel(outcome.failed() ? Level.ERROR : Level.INFO).log("Harvest of {}", outcome);
    } catch (RuntimeException e) {
      report(source, e);
    } finally {
      running.remove(source.id());
    }
  }

  private void report(HarvestSource source, RuntimeException e) {
    if (!clock.isShutdown()) LOG.error("Cannot harvest {}: {}", source.id(), e.toString());
  }

  /**
   * Stops the runs, and gives them a moment to record that, so that they are run again after a
   * restart.
   */
  @Override
  public void close() {
    clock.shutdownNow();
    threads.shutdownNow();
    try {
      if (!threads.awaitTermination(3, TimeUnit.SECONDS)
          || !clock.awaitTermination(1, TimeUnit.SECONDS)) {
        LOG.warn("A harvest was cut off; it will be run again");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
