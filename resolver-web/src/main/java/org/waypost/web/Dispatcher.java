package org.waypost.web;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.waypost.app.Application;
import org.waypost.citation.Titles;
import org.waypost.config.Settings;
import org.waypost.web.http.Route;

/**
 * Answers a request that needs only memory on the thread that read it, and hands any other to the
 * pool, or refuses it if too many are there. Passing a request between threads costs half as much
 * as resolving it.
 */
final class Dispatcher extends Handler.Wrapper {
  private static final int LONGEST_QUICK_QUERY = 4096;

  private final Application app;
  private final Routes routes;
  private final ErrorPage errors;
  private final WaitingRoom room;
  private final AtomicInteger inFlight = new AtomicInteger();
  private volatile boolean shut;

  Dispatcher(Handler servlets, Routes routes, WaitingRoom room, ErrorPage errors, Application app) {
    super(servlets);
    this.routes = routes;
    this.room = room;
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
    if (lane == Route.Lane.MEMORY
        || (lane == Route.Lane.LINK && isWorthTrying(request, settings))) {
      pass(request, response, counted);
      return true;
    }
    if (!room.admit(request, lane, () -> pass(request, response, counted))) {
      errors.overloaded(request, response, counted, entry);
    }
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

  /**
   * Whether a link is likely to need only memory and a moment. Waiting here would hold up other
   * connections, so one that turns out to need more is moved to the pool by {@link FrontServlet}.
   */
  private static boolean isWorthTrying(Request request, Settings settings) {
    String query = request.getHttpURI().getQuery();
    return (query == null || query.length() <= LONGEST_QUICK_QUERY)
        && !settings.callsOutside()
        && Titles.isChineseLoaded();
  }
}
