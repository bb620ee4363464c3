package org.waypost.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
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
record ServerProcess(Process process, int port, double secondsToReady) implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static ServerProcess waypost(Path conf, String heap) throws IOException, InterruptedException {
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
  static ServerProcess start(String heap, String... classAndArguments)
      throws IOException, InterruptedException {
    int port;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    List<String> command = java(heap, classAndArguments);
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
        return new ServerProcess(process, port, (System.nanoTime() - started) / 1e9);
      } catch (CompletionException notYet) {
        Thread.sleep(25);
      }
    }
    throw new IOException("this ended before it was ready: " + String.join(" ", command));
  }

  /**
   * Imports the batch, and leaves its identifiers in the file {@code identifiers} of the folder.
   */
  static void importBatch(Path batch, Path conf, String heap)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                java(
                    heap,
                    "org.waypost.cli.Main",
                    "import",
                    batch.toString(),
                    "--registrant",
                    "000005",
                    "--collection",
                    "all",
                    "--conf",
                    conf.toString(),
                    "--data",
                    conf.resolve("data").toString()))
            .redirectOutput(conf.resolve("identifiers").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (process.waitFor() != 0) throw new IOException("the import of " + batch + " failed");
  }

  private static List<String> java(String heap, String... classAndArguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(classAndArguments));
    return command;
  }

  /** How long a whole request takes, on a connection of its own. */
  double millis(String path) {
    long start = System.nanoTime();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(US_ASCII));
      if (!new String(socket.getInputStream().readAllBytes(), ISO_8859_1)
          .startsWith("HTTP/1.1 200")) {
        throw new IOException("no page for " + path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (System.nanoTime() - start) / 1e6;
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
