package org.waypost.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.LiveKnowledgeBase;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.registry.Registry;
import org.waypost.registry.harvest.Schedule;
import org.waypost.staff.StaffStore;
import org.waypost.staff.usage.Statistics;
import org.waypost.store.Store;
import org.waypost.yaml.ConfigException;

/** Everything that one running Waypost answers from. */
public record Node(
    LiveKnowledgeBase knowledge,
    Registry registry,
    Schedule harvests,
    StaffStore staff,
    Statistics statistics,
    Metrics metrics,
    RequestLog log,
    Path files)
    implements AutoCloseable {
  private static final int RELOAD_LOOKS_PER_WRITE = 10;

  /** Loads the configuration, or throws a {@link ConfigException}. It creates nothing. */
  public static Node open(KnowledgeBaseLoader loader, Path data) {
    Settings first = Setup.read(loader.folder()).settings();
    Registry registry = new Registry(first, data);
    try {
      Metrics metrics = new Metrics();
      LiveKnowledgeBase knowledge = new LiveKnowledgeBase(loader.with(registry).heardBy(metrics));
      Supplier<Settings> settings = () -> knowledge.get().settings();
      StaffStore staff = new StaffStore(first, data);
      Statistics statistics = new Statistics(settings, staff, data);
      metrics.follow(knowledge);
      metrics.gauge(
          "database.up",
          "0 while the database is out of reach",
          () -> registry.isDown() || statistics.isFailing() ? 0 : 1);
      return new Node(
          knowledge,
          registry,
          new Schedule(settings, registry, loader.isOffline()),
          staff,
          statistics,
          metrics,
          new RequestLog(settings, data),
          Store.filesOf(first, data));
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
