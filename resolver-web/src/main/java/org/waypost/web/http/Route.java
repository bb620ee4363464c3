package org.waypost.web.http;

import java.io.IOException;
import org.waypost.openurl.OpenUrlException;

/** Answers the requests for one path. */
public interface Route {
  /** The format of a route's answers, and of its errors. */
  enum Format {
    HTML,
    /** Scripts of any origin may read it, since no JSON answer depends on a cookie or a sign-in. */
    JSON,
    SOAP
  }

  /** What a request without a body may have to wait for. This decides which queue it joins. */
  enum Lane {
    MEMORY,
    /** A link to resolve, which waits only if look-ups or the registry are in use. */
    LINK,
    METRICS,
    OTHER
  }

  void answer(Exchange exchange, RequestContext context)
      throws IOException, OpenUrlException, Refusal;
}
