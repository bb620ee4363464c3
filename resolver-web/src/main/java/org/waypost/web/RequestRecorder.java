package org.waypost.web;

import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.waypost.app.Metrics;
import org.waypost.app.RequestLog;
import org.waypost.staff.usage.RequestOutcome;

/** Puts each answered request into the metrics and the request log. */
record RequestRecorder(Metrics metrics, RequestLog log) {
  void record(Request request, String route, int status, @Nullable RequestOutcome outcome) {
    long nanos = System.nanoTime() - request.getBeginNanoTime();
    HttpMethod method = HttpMethod.fromString(request.getMethod());
    metrics.answered(route, status, nanos);
    log.add(
        method == null ? "-" : method.asString(),
        route,
        status,
        nanos,
        outcome == null ? "-" : outcome.key());
  }
}
