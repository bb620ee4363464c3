package org.waypost.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** A server in a process of its own, which has answered {@code /health}. */
record Running(Process process, int port, double secondsToReady) implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Running waypost(Path conf, String heap) throws IOException, InterruptedException {
    return start(
        heap,
        "org.waypost.cli.Main",
        "serve",
        "--conf",
        conf.toString(),
        "--data",
        conf.resolve("data").toString(),
        "--port");
  }

  /** Runs a main class, with a free port as its last argument. */
  static Running start(String heap, String... classAndArguments)
      throws IOException, InterruptedException {
    int port;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(classAndArguments));
    command.add(Integer.toString(port));
    long started = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (process.isAlive()) {
      try {
        get(port, "/health").join();
        return new Running(process, port, (System.nanoTime() - started) / 1e9);
      } catch (CompletionException notYet) {
        Thread.sleep(25);
      }
    }
    throw new IOException("this ended before it was ready: " + String.join(" ", command));
  }

  CompletableFuture<String> get(String path) {
    return get(port, path);
  }

  private static CompletableFuture<String> get(int port, String path) {
    return CLIENT
        .sendAsync(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
