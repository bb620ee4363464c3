package org.waypost.web;

import java.io.IOException;
import org.waypost.openurl.OpenUrlException;

/** Answers the requests for one path. */
interface Route {
  void answer(Exchange exchange) throws IOException, OpenUrlException, Refusal;
}
