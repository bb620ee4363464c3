package org.waypost.web;

import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.waypost.app.Application;
import org.waypost.web.admin.StaffRoutes;
import org.waypost.web.http.RawQuery;

/** Embedded Jetty. */
public final class WebServer implements AutoCloseable {
  private static final int ROOM_FOR_HEADERS = 16 * 1024;
  private static final int SPARE_THREADS = 100;
  private static final int MOST_CONNECTIONS = 20_000;
  private static final int MOST_FORM_FIELDS = 50_000;
  private static final int LONGEST_FORM = 8 << 20;
  private static final Duration GRACE = Duration.ofSeconds(20);
  private static final int MOST_SELECTORS = 64;

  private final Server server =
      new Server(
          new QueuedThreadPool(Dispatcher.MOST_LINKS + Dispatcher.MOST_OTHERS + SPARE_THREADS));
  private final ServerConnector connector;
  private @Nullable Dispatcher dispatcher;

  private WebServer(String host, int port) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // Identifiers have escaped slashes and file names percent signs, and no path leads to the disk.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with(
            "identifiers",
            Violation.AMBIGUOUS_PATH_SEPARATOR,
            Violation.AMBIGUOUS_PATH_ENCODING,
            Violation.AMBIGUOUS_EMPTY_SEGMENT));
    http.setRequestHeaderSize(RawQuery.LONGEST_QUERY + ROOM_FOR_HEADERS);
    // A long link grows threefold when it is encoded for a proxy.
    http.setMaxResponseHeaderSize(2 * ROOM_FOR_HEADERS);
    http.addCustomizer(
        (request, headers) -> {
          SecurityHeaders.addTo(headers);
          return request;
        });
    // The selectors answer most requests themselves, so there is one for each core.
    connector =
        new ServerConnector(
            server,
            1,
            Math.min(MOST_SELECTORS, Runtime.getRuntime().availableProcessors()),
            new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    connector.setAcceptQueueSize(1024);
    connector.setShutdownIdleTimeout(GRACE.toMillis());

    server.addConnector(connector);
    server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, connector));
  }

  /** Takes the port at once, so that a busy one is known before the holdings have loaded. */
  public static WebServer listen(String host, int port) throws IOException {
    WebServer server = new WebServer(host, port);
    server.connector.open();
    return server;
  }

  public void start(Application app) {
    ServletContextHandler context = new ServletContextHandler();
    Routes routes = new Routes(app);
    RequestRecorder recorder = new RequestRecorder(app.metrics(), app.log());
    ErrorPage errors = new ErrorPage(app.knowledge(), recorder);
    // Parts are read only when a route asks for them, and so only from staff who have signed in.
    context
        .addServlet(new FrontServlet(routes, recorder, app), "/")
        .getRegistration()
        .setMultipartConfig(
            new MultipartConfigElement(
                System.getProperty("java.io.tmpdir"), -1, StaffRoutes.LARGEST_UPLOAD, 64 * 1024));
    context.setMaxFormKeys(MOST_FORM_FIELDS);
    context.setMaxFormContentSize(LONGEST_FORM);
    context.getServletHandler().setDecodeAmbiguousURIs(true);
    dispatcher = new Dispatcher(context, routes, errors, app);
    server.setHandler(dispatcher);
    server.setErrorHandler(errors);

    LifeCycle.start(server);
  }

  public int port() {
    return connector.getLocalPort();
  }

  public void join() throws InterruptedException {
    server.join();
  }

  /** Takes no new connection, and lets the requests that have begun end. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // It would wait for idle connections too.
  public synchronized void close() {
    if (dispatcher != null && server.isRunning()) {
      connector.shutdown();
      long end = System.nanoTime() + GRACE.toNanos();
      awaitIdle(dispatcher, end);
      dispatcher.shut();
      awaitIdle(dispatcher, end);
    }
    LifeCycle.stop(server);
    connector.close();
  }

  /** Twice in a row, since a busy client's next request may be on its way. */
  private static void awaitIdle(Dispatcher requests, long end) {
    for (int idle = 0;
        idle < 2 && System.nanoTime() - end < 0;
        idle = requests.isIdle() ? idle + 1 : 0) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }
}
