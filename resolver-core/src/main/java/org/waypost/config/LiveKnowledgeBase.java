package org.waypost.config;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.waypost.citation.Titles;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.Problem;
import org.waypost.titles.TitleList;
import org.waypost.yaml.ConfigException;

/**
 * A knowledge base that follows its folder. It polls, because file events do not cross network
 * shares or container mounts. Each request should call {@link #get} once, and so see one version.
 */
public final class LiveKnowledgeBase implements Supplier<KnowledgeBase>, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveKnowledgeBase.class);

  /**
   * The loads so far.
   *
   * @param whole how many reloads took up every file
   * @param faulty how many left a file, or everything, as it last was good
   */
  public record Loads(Instant last, Duration took, long whole, long faulty) {
    Loads next(Instant began, boolean good) {
      return new Loads(
          began,
          Duration.between(began, Instant.now()),
          whole + (good ? 1 : 0),
          faulty + (good ? 0 : 1));
    }
  }

  private static final Duration PAUSE_FOR_FILE = Duration.ofMillis(1);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

  private final KnowledgeBaseLoader loader;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "reload");
            thread.setDaemon(true);
            return thread;
          });
  private volatile KnowledgeBase current;
  private volatile Loads loads;
  private Map<Path, FileStamp> loaded;
  private Map<Path, FileStamp> seen;
  private @Nullable Holdings ownJournals;

  private LiveKnowledgeBase(
      KnowledgeBaseLoader loader,
      Map<Path, FileStamp> stamps,
      @Nullable Holdings ownJournals,
      KnowledgeBase first,
      Instant began) {
    this.loader = loader;
    this.ownJournals = ownJournals;
    loaded = stamps;
    seen = stamps;
    current = first;
    loads = new Loads(began, Duration.between(began, Instant.now()), 0, 0);
  }

  /** Loads the folder, or throws a {@link ConfigException}. */
  public static LiveKnowledgeBase load(KnowledgeBaseLoader loader) {
    Instant began = Instant.now();
    // The stamps are taken first, so that a file which changes during the load is read again.
    Map<Path, FileStamp> stamps = FileStamp.ofFolder(loader.folder());
    LiveKnowledgeBase live =
        new LiveKnowledgeBase(loader, stamps, loader.ownJournals(), loader.load(), began);
    live.report("Loaded", List.of());
    return live;
  }

  /** Starts looking for changes. */
  public void watch(Duration interval) {
    prepareTitles();
    lookAfter(interval, interval);
  }

  /**
   * Looking at thousands of files takes a while, so then it is done less often while none changes.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  private void lookAfter(Duration pause, Duration interval) {
    timer.schedule(
        () -> {
          poll();
          Duration idle =
              Collections.min(List.of(LONGEST_PAUSE, PAUSE_FOR_FILE.multipliedBy(seen.size())));
          lookAfter(
              seen.equals(loaded) && idle.compareTo(interval) > 0 ? idle : interval, interval);
        },
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  @Override
  public KnowledgeBase get() {
    return current;
  }

  public Loads loads() {
    return loads;
  }

  /** Loads the changes once nothing has been written since the last look. */
  void poll() {
    Instant began = Instant.now();
    Loads earlier = loads;
    try {
      Map<Path, FileStamp> before = seen;
      seen = FileStamp.ofFolder(loader.folder());
      Holdings journals = loader.ownJournals();
      boolean same = seen.equals(loaded) && Objects.equals(journals, ownJournals);
      if (same || !seen.equals(before)) {
        return;
      }
      ownJournals = journals;
      List<Problem> known = current.problems();
      loaded = seen;
      current = loader.load();
      loads = earlier.next(began, current.problems().stream().noneMatch(Problem::isError));
      report("Reloaded", known);
      prepareTitles();
    } catch (RuntimeException | OutOfMemoryError e) {
      loads = earlier.next(began, false);
      LOG.error("Cannot reload, so the last good version stays in use: {}", e.toString());
    }
  }

  /** On a thread of its own, so that the next change need not wait for it. */
  private void prepareTitles() {
    TitleList titles = current.titles();
    Thread thread =
        new Thread(
            () -> {
              Titles.loadChinese();
              titles.prepare();
            },
            "titles");
    thread.setDaemon(true);
    thread.start();
  }

  private void report(String done, List<Problem> known) {
    for (Problem problem : current.problems()) {
      if (!known.contains(problem)) {
        LOG.atLevel(problem.isError() ? Level.ERROR : Level.WARN).log("{}", problem);
      }
    }
    LOG.info("{} {} rows in {} packages", done, current.rows(), current.packages().size());
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
