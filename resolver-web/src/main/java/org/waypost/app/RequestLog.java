package org.waypost.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.config.Settings;
import org.waypost.yaml.ConfigException;
import org.waypost.yaml.Folders;

/**
 * A line for each request, in a file for each day. Lines gather in one buffer that is written every
 * second: an event for each, as Logback has, would cost a good part of what a menu does.
 */
public final class RequestLog implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
  private static final int LONGEST_BUFFER = 8 << 20;
  private static final long LARGEST_FILE = 1L << 30;
  private static final Pattern NAME = Pattern.compile("requests-[0-9]{4}-[0-9]{2}-[0-9]{2}\\.log");

  private final Supplier<Settings> settings;
  private final Path folder;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("request-log").daemon(true).build());
  private final Object writing = new Object();
  private StringBuilder lines = new StringBuilder();
  private long second;
  private String stamp = "";
  private String expiredBefore = "";
  private boolean failing;

  public RequestLog(Supplier<Settings> settings, Path data) {
    this.settings = settings;
    this.folder = data.resolve("logs");
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
  public void start() {
    timer.scheduleWithFixedDelay(this::write, 1, 1, TimeUnit.SECONDS);
  }

  /** None of these may be text from the request, which could name the reader. */
  public synchronized void add(
      String method, String route, int status, long nanos, String outcome) {
    if (lines.length() > LONGEST_BUFFER || !settings.get().requestLog().enabled()) {
      return;
    }
    long now = System.currentTimeMillis() / 1000;
    if (now != second) {
      second = now;
      stamp = Instant.ofEpochSecond(now).toString();
    }
    lines
        .append(stamp)
        .append(' ')
        .append(method)
        .append(' ')
        .append(route)
        .append(' ')
        .append(status)
        .append(' ')
        .append(nanos / 1000)
        .append(' ')
        .append(outcome)
        .append('\n');
  }

  private synchronized StringBuilder take() {
    StringBuilder taken = lines;
    lines = new StringBuilder(taken.length());
    return taken;
  }

  private void write() {
    synchronized (writing) {
      StringBuilder taken = take();
      LocalDate today = LocalDate.now(ZoneOffset.UTC);
      Path file = folder.resolve(name(today));
      try {
        expire(name(today.minusDays(settings.get().requestLog().days())));
        if (taken.isEmpty()) {
          return;
        }
        Files.createDirectories(folder);
        if (Files.exists(file) && Files.size(file) > LARGEST_FILE) {
          throw new IOException("it has reached its limit of 1 GB");
        }
        Files.writeString(file, taken, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        failing = false;
      } catch (IOException | ConfigException e) {
        if (!failing) {
          LOG.error("Requests go unlogged, since {} cannot be written: {}", file, e.toString());
        }
        failing = true;
      }
    }
  }

  private static String name(LocalDate day) {
    return "requests-" + day + ".log";
  }

  private void expire(String oldest) throws IOException {
    if (oldest.equals(expiredBefore)) {
      return;
    }
    expiredBefore = oldest;
    for (Path file : Folders.files(folder)) {
      String name = file.getFileName().toString();
      if (NAME.matcher(name).matches() && name.compareTo(oldest) < 0) {
        Files.deleteIfExists(file);
      }
    }
  }

  @Override
  public void close() {
    timer.shutdown();
    write();
  }
}
