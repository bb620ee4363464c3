package org.waypost.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.config.RegistryHoldings;
import org.waypost.config.Settings;
import org.waypost.holdings.Holdings;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.search.SearchIndex;
import org.waypost.registry.search.SearchQuery;
import org.waypost.resolve.RegistryCopies;
import org.waypost.store.RecordStore;
import org.waypost.store.StoreException;

/**
 * Follows the store, which may not exist yet, or be out of reach for a while. No reader waits for a
 * database that is known to be down.
 */
public final class Registry implements RegistryHoldings, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Registry.class);
  private static final Duration PULSE = Duration.ofMillis(200);

  /** A store with its index. A {@code sample} lives in that temporary folder. */
  private record Open(
      RecordStore store, SearchIndex index, KeyScreen screen, @Nullable Path sample) {}

  /** A page of a search, which is {@code partial} while the index catches up. */
  public record Found(int total, List<RegistryRecord> items, boolean partial) {}

  private final Settings settings;
  private final Path data;
  private final ScheduledExecutorService timer =
      new ScheduledThreadPoolExecutor(
          3,
          BasicThreadFactory.builder().namingPattern("registry-%d").daemon(true).build(),
          new ThreadPoolExecutor.DiscardPolicy());
  private volatile @Nullable Open open;
  private volatile boolean down;
  private volatile RecordStore.Mark mark = RecordStore.Mark.START;
  private volatile Journals journals = Journals.NONE;

  private Registry(Settings settings, Path data) {
    this.settings = settings;
    this.data = data;
  }

  /** Opens the store if there is one. The settings for its place are read once. */
  public static Registry open(Settings settings, Path data) {
    Registry registry = new Registry(settings, data);
    registry.look();
    return registry;
  }

  /** Until the library has a store of its own, shows that batch from a temporary one. */
  public synchronized void showSample(Path batch) throws IOException {
    if (RecordStore.exists(settings, data) || !Files.exists(batch)) {
      return;
    }
    Path folder = Files.createTempDirectory("waypost-sample");
    Path copy = Files.copy(batch, folder.resolve("sample.xml"));
    RecordStore store = RecordStore.open(null, folder, folder.resolve("files"));
    open =
        new Open(
            store,
            new SearchIndex(store, folder.resolve("index")),
            new KeyScreen(store, timer),
            folder);
    new BatchImport(
            store,
            RecordAddresses.of(settings, ""),
            ImportOptions.of("demo"),
            new BatchImport.Listener() {})
        .run(copy, batch.toString(), true, "demo")
        .remarks()
        .forEach(remark -> LOG.warn("{}", remark));
    look();
  }

  /** Starts following changes, by any process or node. */
  @SuppressWarnings("FutureReturnValueIgnored") // The tasks catch their own failures.
  public void watch() {
    timer.scheduleWithFixedDelay(this::look, 0, PULSE.toMillis(), TimeUnit.MILLISECONDS);
    timer.scheduleWithFixedDelay(this::index, 0, PULSE.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Takes up what has changed in the store. */
  public synchronized void look() {
    try {
      Open current = open;
      if ((current == null || current.sample != null) && RecordStore.exists(settings, data)) {
        current = openOwn();
      }
      if (current == null) {
        return;
      }
      RecordStore.Mark latest = current.screen.look();
      if (!latest.equals(mark)) {
        journals = journals.refreshed(current.store.issues().all());
      }
      mark = latest;
      if (down) {
        LOG.info("The registry's database is back");
      }
      down = false;
    } catch (RuntimeException e) {
      failed(e);
    }
  }

  private Open openOwn() {
    RecordStore store = RecordStore.open(settings, data);
    Open own =
        new Open(
            store,
            new SearchIndex(store, data.resolve("index")),
            new KeyScreen(store, timer),
            null);
    Open sample = open;
    open = own;
    if (sample != null) {
      shut(sample);
    }
    return own;
  }

  private void index() {
    Open current = open;
    try {
      if (current == null || down) {
        return;
      }
      current.screen.catchUp();
      current.index.catchUp();
      current.store.stamp();
    } catch (RuntimeException e) {
      failed(e);
    }
  }

  void failed(RuntimeException cause) {
    if (!down && !timer.isShutdown()) {
      LOG.error(
          "Holdings resolve without the registry until it is back: {}",
          cause instanceof StoreException ? cause.getMessage() : cause.toString());
    }
    down = true;
  }

  /** Whether there are records, or may be in a database that is out of reach. */
  public boolean isInUse() {
    return mark.change() > 0 || (down && open == null);
  }

  /** Whether the library has a store of its own, which is not to say a record. */
  public boolean hasOwnStore() {
    return RecordStore.exists(settings, data);
  }

  public boolean isDown() {
    return down;
  }

  /** Whether the library has records or means to: else it sees nothing of the registry. */
  public boolean isShown(Settings current) {
    return isInUse() || current.registry().given() || !current.harvest().isEmpty();
  }

  /**
   * The store, which is made if there is none, or at once a {@link StoreException} if it is down.
   */
  public RecordStore store() {
    return open == null && !down ? storeToWrite() : opened().store;
  }

  /** The library's own store, which is made now if need be. */
  public RecordStore storeToWrite() {
    Open current = open;
    if (down || (current != null && current.sample == null)) {
      return opened().store;
    }
    synchronized (this) {
      current = open;
      return current != null && current.sample == null ? current.store : openOwn().store;
    }
  }

  private Open opened() {
    Open current = open;
    if (current == null || down) {
      throw new StoreException("the registry's database is out of reach");
    }
    return current;
  }

  public Found search(SearchQuery search, int skip, int most) {
    if (!isInUse()) {
      return new Found(0, List.of(), false);
    }
    Open current = opened();
    SearchIndex.Hits hits = current.index.find(search, skip, most);
    return new Found(
        hits.total(),
        current.store.byNumbers(hits.numbers()).stream()
            .filter(item -> !item.isWithdrawn())
            .toList(),
        current.index.isBehind());
  }

  public Journals ownJournals() {
    return journals;
  }

  @Override
  public @Nullable Holdings journals() {
    return journals.holdings();
  }

  @Override
  public RegistryCopies copies(Settings current) {
    return (citation, site, mayWait) -> {
      if (!isInUse()) {
        return RegistryCopies.Found.NOTHING;
      }
      if (down) {
        return RegistryCopies.Found.FAILED;
      }
      try {
        Open own = opened();
        RecordAddresses addresses = RecordAddresses.of(current, site);
        OwnCopies copies = new OwnCopies(own.store, journals, current, addresses);
        CitationKeys keys = CitationKeys.of(citation, addresses);
        if (own.screen.rulesOut(keys, mayWait)) return copies.withoutRecords(citation, keys);
        return mayWait ? copies.find(citation, keys) : null;
      } catch (StoreException e) {
        failed(e);
        return RegistryCopies.Found.FAILED;
      }
    };
  }

  private static void shut(Open old) {
    old.index.close();
    old.store.close();
    if (old.sample != null) {
      FileUtils.deleteQuietly(old.sample.toFile());
    }
  }

  @Override
  public void close() {
    // Not by interrupting, which would close the index's files under it.
    timer.shutdown();
    Open current = open;
    if (current != null) {
      shut(current);
    }
  }
}
