package org.waypost.web;

import java.io.IOException;
import org.waypost.openurl.OpenUrlException;

/** Answers the requests for one path. */
interface Route {
  /** What the route answers in, and so also refuses in. */
  enum Format {
    HTML,
    /** Open to scripts of any origin: nothing here depends on a reader's cookie or sign-in. */
    JSON,
    SOAP
  }

  void answer(Exchange exchange) throws IOException, OpenUrlException, Refusal;
}
