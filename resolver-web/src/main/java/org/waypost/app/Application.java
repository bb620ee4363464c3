package org.waypost.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.LiveKnowledgeBase;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.registry.Registry;
import org.waypost.registry.harvest.HarvestScheduler;
import org.waypost.staff.StaffStore;
import org.waypost.staff.usage.UsageStatistics;
import org.waypost.store.RecordStore;
import org.waypost.yaml.ConfigException;

/** Everything that one running Waypost answers from. */
public record Application(
    LiveKnowledgeBase knowledge,
    Registry registry,
    HarvestScheduler harvests,
    StaffStore staff,
    UsageStatistics statistics,
    Metrics metrics,
    RequestLog log,
    Path files)
    implements AutoCloseable {
  private static final int RELOAD_LOOKS_PER_WRITE = 10;

  /** Loads the configuration, or throws a {@link ConfigException}. It creates nothing. */
  public static Application open(KnowledgeBaseLoader loader, Path data) {
    Settings first = Setup.read(loader.folder()).settings();
    Registry registry = Registry.open(first, data);
    try {
      Metrics metrics = new Metrics();
      LiveKnowledgeBase knowledge = LiveKnowledgeBase.load(loader.with(registry).heardBy(metrics));
      Supplier<Settings> settings = () -> knowledge.get().settings();
      StaffStore staff = new StaffStore(first, data);
      UsageStatistics statistics = new UsageStatistics(settings, staff, data);
      metrics.follow(knowledge);
      metrics.gauge(
          "database.up",
          "0 while the database is out of reach",
          () -> registry.isDown() || statistics.isFailing() ? 0 : 1);
      return new Application(
          knowledge,
          registry,
          new HarvestScheduler(settings, registry, loader.isOffline()),
          staff,
          statistics,
          metrics,
          new RequestLog(settings, data),
          RecordStore.filesOf(first, data));
    } catch (ConfigException e) {
      registry.close();
      throw e;
    }
  }

  /** Starts following changes, and writing behind. */
  public void watch(Duration interval) {
    knowledge.watch(interval);
    registry.watch();
    harvests.start();
    statistics.start(interval.multipliedBy(RELOAD_LOOKS_PER_WRITE));
    log.start();
  }

  @Override
  public synchronized void close() {
    statistics.close();
    log.close();
    staff.close();
    harvests.close();
    knowledge.close();
    registry.close();
  }
}
