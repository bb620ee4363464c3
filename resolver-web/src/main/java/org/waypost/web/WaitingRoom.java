package org.waypost.web;

import java.util.concurrent.Semaphore;
import org.eclipse.jetty.server.Request;
import org.waypost.lookup.Lookups;
import org.waypost.web.http.Route;

/** Hands requests that may wait to the thread pool, and refuses them when too many are there. */
final class WaitingRoom {
  /** Links have places of their own, so that searches and downloads cannot crowd them out. */
  static final int MOST_LINKS = Lookups.MOST_WAITING + 100;

  static final int MOST_OTHERS = 200;
  private static final int MOST_SCRAPES = 4;
  private static final String ADMITTED = WaitingRoom.class.getName();

  private final Semaphore links = new Semaphore(MOST_LINKS);
  private final Semaphore others = new Semaphore(MOST_OTHERS);
  private final Semaphore scrapes = new Semaphore(MOST_SCRAPES);

  /** Runs the work on the pool, or returns false if the lane is full. */
  boolean admit(Request request, Route.Lane lane, Runnable work) {
    Semaphore places =
        lane == Route.Lane.LINK ? links : lane == Route.Lane.METRICS ? scrapes : others;
    if (!places.tryAcquire()) return false;
    request.setAttribute(ADMITTED, true);
    request
        .getComponents()
        .getExecutor()
        .execute(
            () -> {
              try {
                work.run();
              } finally {
                places.release();
              }
            });
    return true;
  }

  /** Whether the request is being answered on the pool, and so may wait. */
  static boolean isAdmitted(Request request) {
    return request.getAttribute(ADMITTED) != null;
  }
}
