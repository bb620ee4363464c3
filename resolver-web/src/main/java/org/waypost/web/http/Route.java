package org.waypost.web.http;

import java.io.IOException;
import org.waypost.openurl.OpenUrlException;

/** Answers the requests for one path. */
public interface Route {
  /** What the route answers in, and so also refuses in. */
  enum Format {
    HTML,
    /** Open to scripts of any origin: nothing here depends on a reader's cookie or sign-in. */
    JSON,
    SOAP
  }

  /** What a request without a body may have to wait for, and so which others it queues with. */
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
