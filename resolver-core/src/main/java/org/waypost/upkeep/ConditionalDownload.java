package org.waypost.upkeep;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waypost.net.FetchException;
import org.waypost.net.FetchFailure;
import org.waypost.net.HttpFetch;
import org.waypost.table.TableFileReader;
import org.waypost.text.Text;

/** Fetches one file, unless the server says that the copy we have is current. */
final class ConditionalDownload {
  private static final Duration LONGEST = Duration.ofMinutes(30);

  /** What the server calls a version of the file; either may be empty. */
  record Version(String etag, String lastModified) {
    static final Version NONE = new Version("", "");
  }

  private ConditionalDownload() {}

  /** Writes the file and returns its version, or null if that is still the known one. */
  static @Nullable Version fetch(String url, Version known, Path to) throws IOException {
    Map<String, String> conditions = new HashMap<>();
    if (!known.etag().isEmpty()) conditions.put("If-None-Match", known.etag());
    if (!known.lastModified().isEmpty()) conditions.put("If-Modified-Since", known.lastModified());
    // Providers redirect to other hosts, but a secure download must stay one.
    Predicate<URI> allowed =
        uri ->
            !Text.startsWithIgnoreCase(url, "https:") || uri.getScheme().equalsIgnoreCase("https");
    try (OutputStream out = Files.newOutputStream(to)) {
      HttpResponse<Void> response =
          new HttpFetch(allowed, conditions, TableFileReader.MOST_BYTES, LONGEST).get(url, out);
      if (response.statusCode() == 304) return null;
      if (response.statusCode() != 200) {
        throw new FetchException(FetchFailure.STATUS, response.statusCode());
      }
      return new Version(
          response.headers().firstValue("ETag").orElse(""),
          response.headers().firstValue("Last-Modified").orElse(""));
    }
  }
}
