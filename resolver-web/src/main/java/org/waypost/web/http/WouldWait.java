package org.waypost.web.http;

/**
 * Thrown by a route that was run on the thread that reads connections, and has found that it needs
 * more than a moment. The route is then run again on a thread of the pool, so it must not have had
 * any effect yet.
 */
public final class WouldWait extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WouldWait() {
    super(null, null, false, false);
  }
}
