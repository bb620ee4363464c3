package org.waypost.benchmark;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** How long a page of the A-to-Z list takes. */
final class TitleBenchmark {
  private static final int REPEATS = 30;

  private TitleBenchmark() {}

  static void run(MadeUpLibrary library, String heap) throws IOException, InterruptedException {
    library.write(MadeUpLibrary.SETTINGS);
    try (ServerProcess waypost = ServerProcess.waypost(library.folder(), heap)) {
      System.out.printf(
          "%,d titles; the list was ready %.1f s after the server%n",
          library.journals(), waypost.millis("/az") / 1000);
      for (String query :
          List.of(
              "letter=M",
              "page=3999",
              "q=a",
              "q=polar+soil+welfare",
              "q=Med.+Quant.+Opt.",
              "q=" + MadeUpLibrary.issn(123_456),
              "q=%E5%9C%96%E6%9B%B8")) {
        time(waypost, "/az?" + query);
      }
    }
  }

  static void time(ServerProcess waypost, String path) {
    List<Double> times =
        Stream.generate(() -> waypost.millis(path))
            .limit(2 * REPEATS)
            .toList()
            .subList(REPEATS, 2 * REPEATS);
    System.out.printf(
        "  %-60.60s median %4.1f ms, slowest %4.1f ms%n",
        path, LookupBenchmark.median(times), Collections.max(times));
  }
}
