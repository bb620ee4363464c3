package org.waypost.web;

import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Answers a request that needs only memory on the thread that read it, and hands any other to the
 * pool. Passing a request between threads costs half as much as resolving it.
 */
final class Dispatcher extends Handler.Wrapper {
  private static final int LONGEST_QUICK_QUERY = 4096;

  private final Node node;

  Dispatcher(Handler servlets, Node node) {
    super(servlets);
    this.node = node;
  }

  @Override
  public InvocationType getInvocationType() {
    return InvocationType.NON_BLOCKING;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    if (neverWaits(request)) return super.handle(request, response, callback);
    request
        .getComponents()
        .getExecutor()
        .execute(
            () -> {
              try {
                if (!getHandler().handle(request, response, callback)) {
                  Response.writeError(request, response, callback, 404);
                }
              } catch (Exception e) {
                callback.failed(e);
              }
            });
    return true;
  }

  /**
   * Whatever may wait, for a body, a database or an outside service, would hold up other
   * connections.
   */
  private boolean neverWaits(Request request) {
    String path = request.getHttpURI().getPath();
    String query = request.getHttpURI().getQuery();
    return request.getMethod().equals("GET")
        && (path.endsWith("/sfxmenu") || path.endsWith("/api/resolve"))
        && query != null
        && query.length() <= LONGEST_QUICK_QUERY
        && !node.knowledge().get().settings().callsOutside()
        && !node.registry().isInUse();
  }
}
