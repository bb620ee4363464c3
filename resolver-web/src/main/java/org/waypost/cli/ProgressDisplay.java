package org.waypost.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows progress on standard error: as a bar on a terminal, and otherwise as an occasional line.
 */
final class ProgressDisplay implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);

  private final String task;
  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private Instant lastLine = Instant.now();

  private ProgressDisplay(String task, PrintWriter err, @Nullable ProgressBar bar) {
    this.task = task;
    this.err = err;
    this.bar = bar;
  }

  static ProgressDisplay open(String task, PrintWriter err) {
    ProgressBar bar =
        !isTerminal()
            ? null
            : new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new ConsoleProgressBarConsumer(System.err, 80))
                .build();
    return new ProgressDisplay(task, err, bar);
  }

  /**
   * Whether standard error is a terminal. {@code System.console()} is null when standard output is
   * redirected, as an import's often is.
   */
  @SuppressWarnings("SystemConsoleNull") // It is null on the JDKs that Waypost is tested on.
  private static boolean isTerminal() {
    Path link = Path.of("/proc/self/fd/2");
    try {
      return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  void show(double share, long records) {
    if (bar != null) {
      bar.stepTo(Math.round(100 * share)).setExtraMessage(records + " records");
    } else if (lastLine.plus(BETWEEN_LINES).isBefore(Instant.now())) {
      lastLine = Instant.now();
      err.println(task + ": " + records + " records so far");
    }
  }

  @Override
  public void close() {
    if (bar != null) bar.close();
  }
}
