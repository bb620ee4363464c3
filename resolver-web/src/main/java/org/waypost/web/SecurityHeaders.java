package org.waypost.web;

import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.PreEncodedHttpField;

/** The headers of every response. */
final class SecurityHeaders {
  // No form-action: browsers apply it to redirects too, and the citation form may end in one.
  private static final HttpField POLICY =
      new PreEncodedHttpField(
          "Content-Security-Policy", "default-src 'self'; base-uri 'none'; object-src 'none'");
  private static final HttpField NO_SNIFFING =
      new PreEncodedHttpField("X-Content-Type-Options", "nosniff");

  // An answer depends on where the reader is, on the language, and on the way back.
  private static final HttpField NOT_SHARED =
      new PreEncodedHttpField("Cache-Control", "private, no-cache");

  private SecurityHeaders() {}

  static void addTo(HttpFields.Mutable headers) {
    headers.put(POLICY).put(NO_SNIFFING).put(NOT_SHARED);
  }
}
