package org.waypost.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The full menu's throughput and the time to start, each beside the bare servlet's. */
final class MenuBenchmark {
  private MenuBenchmark() {}

  static void run(MadeUpLibrary library, int records, String heap)
      throws IOException, InterruptedException {
    library.write(MadeUpLibrary.SETTINGS);
    if (records > 0) library.register(records, heap);
    Random random = new Random(1);
    List<String> paths = Stream.generate(() -> library.request(random)).limit(100_000).toList();
    try (ServerProcess waypost = ServerProcess.waypost(library.folder(), heap)) {
      System.out.printf(
          "The A-to-Z list was ready %.1f s after the server%n", waypost.millis("/az") / 1000);
      List<String> pages =
          paths.stream()
              .limit(200)
              .map(path -> waypost.get(path).join())
              .sorted(Comparator.comparingInt(String::length))
              .toList();
      Files.writeString(library.folder().resolve("page.html"), pages.get(pages.size() / 2));
      System.out.printf(
          "%,d rows in %,d packages, %,d records; %d of %d menus offer full text%n",
          3 * library.journals() + library.books(),
          library.packages(),
          records,
          pages.stream().filter(page -> page.contains("verdict.online")).count(),
          pages.size());
      try (ServerProcess bare = bare(library, heap)) {
        throughput("Menus", new LoadGenerator(paths), waypost, bare);
      }
      reload(library, new LoadGenerator(paths), waypost);
    }
    start(library, heap);
  }

  /** Changes one file under full load. The load generator stops at any request that fails. */
  private static void reload(MadeUpLibrary library, LoadGenerator load, ServerProcess waypost)
      throws IOException {
    double slowest = 0;
    for (int i = 0; i < 3; i++) {
      String added = library.addJournal(i);
      long start = System.nanoTime();
      CompletableFuture<Double> live =
          CompletableFuture.supplyAsync(
                  () -> {
                    while (!waypost.get(added).join().contains("verdict.online")) {
                      LockSupport.parkNanos(50_000_000);
                    }
                    return (System.nanoTime() - start) / 1e9;
                  })
              .orTimeout(2, TimeUnit.MINUTES);
      while (!live.isDone()) load.requestsPerSecond(waypost, 2);
      slowest = Math.max(slowest, live.join());
    }
    System.out.printf(
        "Under that load, a changed file was live within %.1f s, and no request failed%n", slowest);
  }

  private static ServerProcess bare(MadeUpLibrary library, String heap)
      throws IOException, InterruptedException {
    return ServerProcess.start(heap, BareServlet.class.getName(), library.folder().toString());
  }

  static void throughput(String what, LoadGenerator load, ServerProcess waypost, ServerProcess bare)
      throws IOException {
    // Until the compiler has finished with both.
    load.requestsPerSecond(waypost, 45);
    load.requestsPerSecond(bare, 30);
    double[] ratios = new double[7];
    double menus = 0;
    for (int i = 0; i < ratios.length; i++) {
      double ours = load.requestsPerSecond(waypost, 5);
      ratios[i] = ours / load.requestsPerSecond(bare, 5);
      menus += ours / ratios.length;
    }
    Arrays.sort(ratios);
    System.out.printf(
        "%s: %,.0f a second, %.2f of the bare servlet (rounds from %.2f to %.2f)%n",
        what, menus, ratios[ratios.length / 2], ratios[0], ratios[ratios.length - 1]);
  }

  /** Noise only adds time, so the best of three counts. */
  private static void start(MadeUpLibrary library, String heap)
      throws IOException, InterruptedException {
    double ours = Double.MAX_VALUE;
    double theirs = Double.MAX_VALUE;
    for (int i = 0; i < 3; i++) {
      try (ServerProcess waypost = ServerProcess.waypost(library.folder(), heap)) {
        ours = Math.min(ours, waypost.secondsToReady());
      }
      try (ServerProcess bare = bare(library, heap)) {
        theirs = Math.min(theirs, bare.secondsToReady());
      }
    }
    System.out.printf("Ready in %.1f s, %.1f times the bare servlet%n", ours, ours / theirs);
  }
}
