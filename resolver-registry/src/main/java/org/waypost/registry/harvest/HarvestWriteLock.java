package org.waypost.registry.harvest;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one harvest write at a time. A writer that waits in the database holds a connection, so many
 * sources would leave none for readers.
 */
final class HarvestWriteLock {
  private static final Lock LOCK = new ReentrantLock(true);

  private HarvestWriteLock() {}

  static <T> T take(Supplier<T> write) {
    LOCK.lock();
    try {
      return write.get();
    } finally {
      LOCK.unlock();
    }
  }
}
