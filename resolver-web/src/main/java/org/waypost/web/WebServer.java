package org.waypost.web;

import java.io.IOException;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.waypost.lookup.Lookups;

/** Embedded Jetty. */
public final class WebServer implements AutoCloseable {
  private static final int ROOM_FOR_HEADERS = 16 * 1024;
  private static final int OTHER_THREADS = 300;
  private static final int MOST_SELECTORS = 64;

  private final Server server =
      new Server(new QueuedThreadPool(Lookups.MOST_WAITING + OTHER_THREADS));
  private final ServerConnector connector;

  /** Takes the port at once, so that a busy one is known before the holdings have loaded. */
  public WebServer(String host, int port) throws IOException {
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
    connector.open();
    server.addConnector(connector);
  }

  public void start(Node node) {
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(new FrontServlet(node), "/");
    context.getServletHandler().setDecodeAmbiguousURIs(true);
    server.setHandler(new Dispatcher(context, node));
    server.setErrorHandler(new ErrorPage(node.knowledge()));

    LifeCycle.start(server);
  }

  public int port() {
    return connector.getLocalPort();
  }

  public void join() throws InterruptedException {
    server.join();
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
    connector.close();
  }
}
