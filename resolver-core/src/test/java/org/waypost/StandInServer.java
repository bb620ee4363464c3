package org.waypost;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An outside service on 127.0.0.1. It answers 404 to whatever it has not been told of. */
public final class StandInServer implements AutoCloseable {
  private record Reply(String part, int status, String body, List<String> headers) {}

  /** Each call's decoded address, followed by its Authorization header if it had one. */
  public final List<String> calls = new CopyOnWriteArrayList<>();

  private final List<Reply> replies = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

  public StandInServer() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  public StandInServer on(String part, String body) {
    return on(part, 200, body);
  }

  /**
   * The reply to an address that has the part; a later one wins. Headers come as name and value.
   */
  public StandInServer on(String part, int status, String body, String... headers) {
    replies.add(0, new Reply(part, status, body, List.of(headers)));
    return this;
  }

  /** Makes every call hang until {@link #release}. */
  public void hold() {
    gate = new CompletableFuture<>();
  }

  public void release() {
    gate.complete(null);
  }

  public String host() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  public String url() {
    return "http://" + host();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String address = URLDecoder.decode(exchange.getRequestURI().toString(), UTF_8);
    calls.add(
        address + Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), ""));
    gate.join();
    Reply reply =
        replies.stream()
            .filter(each -> address.contains(each.part()))
            .findFirst()
            .orElse(new Reply("", 404, "Not found.", List.of()));
    try (exchange) {
      for (int i = 0; i < reply.headers().size(); i += 2) {
        exchange.getResponseHeaders().set(reply.headers().get(i), reply.headers().get(i + 1));
      }
      exchange.sendResponseHeaders(reply.status(), 0);
      exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    release();
    server.stop(0);
    threads.shutdown();
  }
}
