package org.waypost.web;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.waypost.app.Application;
import org.waypost.config.Settings;
import org.waypost.lookup.Lookups;
import org.waypost.web.http.Route;

/**
 * Answers a request that needs only memory on the thread that read it, and hands any other to the
 * pool, or refuses it if too many are there. Passing a request between threads costs half as much
 * as resolving it.
 */
final class Dispatcher extends Handler.Wrapper {
  /** Apart from the others, so that searches and downloads cannot crowd out the links. */
  static final int MOST_LINKS = Lookups.MOST_WAITING + 100;

  static final int MOST_OTHERS = 200;
  private static final int MOST_SCRAPES = 4;
  private static final int LONGEST_QUICK_QUERY = 4096;

  private final Application app;
  private final Routes routes;
  private final ErrorPage errors;
  private final Semaphore links = new Semaphore(MOST_LINKS);
  private final Semaphore others = new Semaphore(MOST_OTHERS);
  private final Semaphore scrapes = new Semaphore(MOST_SCRAPES);
  private final AtomicInteger inFlight = new AtomicInteger();
  private volatile boolean shut;

  Dispatcher(Handler servlets, Routes routes, ErrorPage errors, Application app) {
    super(servlets);
    this.routes = routes;
    this.errors = errors;
    this.app = app;
    app.metrics().gauge("requests.in.flight", "Requests that are being answered", inFlight::get);
  }

  @Override
  public InvocationType getInvocationType() {
    return InvocationType.NON_BLOCKING;
  }

  /** Hangs up on any later request before it has an effect, so that it is safe to send again. */
  void shut() {
    shut = true;
  }

  boolean isIdle() {
    return inFlight.get() == 0;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Settings settings = app.knowledge().get().settings();
    Routes.Entry entry =
        routes.find(requireNonNullElse(request.getHttpURI().getDecodedPath(), "*"), settings);
    boolean bodiless = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    Route.Lane lane = bodiless ? entry.lane() : Route.Lane.OTHER;
    inFlight.incrementAndGet();
    Callback counted = Callback.from(callback, inFlight::decrementAndGet);
    if (shut) {
      request.getConnectionMetaData().getConnection().getEndPoint().close();
      counted.succeeded();
      return true;
    }
    if (lane == Route.Lane.MEMORY || (lane == Route.Lane.LINK && neverWaits(request, settings))) {
      pass(request, response, counted);
      return true;
    }
    Semaphore room =
        lane == Route.Lane.LINK ? links : lane == Route.Lane.METRICS ? scrapes : others;
    if (!room.tryAcquire()) {
      errors.overloaded(request, response, counted, entry);
      return true;
    }
    request
        .getComponents()
        .getExecutor()
        .execute(
            () -> {
              try {
                pass(request, response, counted);
              } finally {
                room.release();
              }
            });
    return true;
  }

  private void pass(Request request, Response response, Callback callback) {
    try {
      if (!getHandler().handle(request, response, callback)) {
        Response.writeError(request, response, callback, 404);
      }
    } catch (Exception e) {
      callback.failed(e);
    }
  }

  /** Whatever may wait, for a database or an outside service, would hold up other connections. */
  private boolean neverWaits(Request request, Settings settings) {
    String query = request.getHttpURI().getQuery();
    return (query == null || query.length() <= LONGEST_QUICK_QUERY)
        && !settings.callsOutside()
        && !app.registry().isInUse();
  }
}
