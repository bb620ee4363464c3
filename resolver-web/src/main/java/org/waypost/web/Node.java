package org.waypost.web;

import java.nio.file.Path;
import java.time.Duration;
import org.waypost.config.KnowledgeBaseLoader;
import org.waypost.config.LiveKnowledgeBase;
import org.waypost.config.Setup;
import org.waypost.harvest.Schedule;
import org.waypost.registry.Registry;
import org.waypost.yaml.ConfigException;

/** Everything that one running Waypost answers from. */
public record Node(LiveKnowledgeBase knowledge, Registry registry, Schedule harvests)
    implements AutoCloseable {
  /** Loads the configuration, or throws a {@link ConfigException}. It creates nothing. */
  public static Node open(KnowledgeBaseLoader loader, Path data) {
    Registry registry = new Registry(Setup.read(loader.folder()).settings(), data);
    try {
      LiveKnowledgeBase knowledge = new LiveKnowledgeBase(loader.with(registry));
      return new Node(
          knowledge,
          registry,
          new Schedule(() -> knowledge.get().settings(), registry, loader.isOffline()));
    } catch (ConfigException e) {
      registry.close();
      throw e;
    }
  }

  /** Starts following changes. */
  public void watch(Duration interval) {
    knowledge.watch(interval);
    registry.watch();
    harvests.start();
  }

  @Override
  public synchronized void close() {
    harvests.close();
    knowledge.close();
    registry.close();
  }
}
