package org.waypost.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How long readers wait while every outside service takes calls and never answers. */
final class LookupBenchmark {
  private static final int READERS = 200;
  private static final int BUDGET_MS = 800;
  private static final String PLAIN = "/sfxmenu?date=2020&volume=1&spage=1&issn=";

  private LookupBenchmark() {}

  static void run(MadeUpLibrary library, String heap) throws IOException, InterruptedException {
    // The system completes connections to a listening socket, though nobody accepts them.
    try (ServerSocket silent = new ServerSocket(0, 1000, InetAddress.getLoopbackAddress())) {
      String services =
          Stream.of("crossref", "datacite", "pubmed", "unpaywall", "arxiv")
              .map(name -> name + ": {url: 'http://127.0.0.1:" + silent.getLocalPort() + "'}")
              .collect(Collectors.joining(", "));
      library.write(
          MadeUpLibrary.SETTINGS
              + "lookups: {email: help@library.example, budget-ms: "
              + BUDGET_MS
              + ", services: {"
              + services
              + "}}\n");
      try (ServerProcess waypost = ServerProcess.waypost(library.folder(), heap)) {
        new LoadGenerator(List.of(PLAIN + MadeUpLibrary.issn(1) + "&n="))
            .requestsPerSecond(waypost, 20);
        measure(waypost);
      }
    }
  }

  /** The rounds end before the calls time out, after which the services would not be asked. */
  private static void measure(ServerProcess waypost) throws InterruptedException {
    List<Double> alone = plainRequests(waypost);
    List<Double> beside = new ArrayList<>();
    List<Double> slowest = new ArrayList<>();
    for (int round = 0; round < 5; round++) {
      int first = round * READERS;
      List<CompletableFuture<Double>> readers =
          IntStream.range(first, first + READERS)
              .mapToObj(
                  n ->
                      CompletableFuture.supplyAsync(
                          () ->
                              waypost.millis(
                                  PLAIN
                                      + MadeUpLibrary.issn(n)
                                      + "&id=doi:10.5555/"
                                      + n
                                      + "&id=pmid:"
                                      + (n + 1)),
                          task -> new Thread(task).start()))
              .toList();
      Thread.sleep(BUDGET_MS / 4);
      beside.addAll(plainRequests(waypost));
      slowest.add(Collections.max(readers.stream().map(CompletableFuture::join).toList()));
    }
    System.out.printf(
        "%d readers at once, every service hanging, a deadline of %d ms: the slowest of each round took %s ms%n",
        READERS, BUDGET_MS, slowest.stream().map(Math::round).toList());
    System.out.printf(
        "A request without look-up: median %.2f ms meanwhile, %.2f ms alone%n",
        median(beside), median(alone));
  }

  private static List<Double> plainRequests(ServerProcess waypost) {
    return IntStream.range(0, 200)
        .mapToObj(n -> waypost.millis(PLAIN + MadeUpLibrary.issn(n)))
        .toList();
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
