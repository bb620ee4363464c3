package org.waypost.upkeep;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.waypost.text.PercentEncoding;

/** Fetches one file, unless the server says that the copy we have is current. */
final class Download {
  private static final long MOST_BYTES = 1L << 30;
  private static final Duration LONGEST = Duration.ofMinutes(30);

  /** What the server calls a version of the file; either may be empty. */
  record Version(String etag, String lastModified) {
    static final Version NONE = new Version("", "");
  }

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .proxy(ProxySelector.getDefault())
          .connectTimeout(Duration.ofSeconds(20))
          .build();

  /** Writes the file and returns its version, or null if that is still the known one. */
  @Nullable Version fetch(String url, Version known, Path to)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(PercentEncoding.url(url)))
            .header("User-Agent", "Waypost")
            .timeout(Duration.ofMinutes(2));
    if (!known.etag().isEmpty()) request.header("If-None-Match", known.etag());
    if (!known.lastModified().isEmpty()) request.header("If-Modified-Since", known.lastModified());
    HttpResponse<InputStream> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    try (InputStream body = response.body();
        OutputStream out = Files.newOutputStream(to)) {
      if (response.statusCode() == 304) return null;
      if (response.statusCode() != 200) {
        throw new IOException("the server answered with status " + response.statusCode());
      }
      // The request's own timeout ends with the headers.
      CompletableFuture.delayedExecutor(LONGEST.toSeconds(), TimeUnit.SECONDS)
          .execute(() -> IOUtils.closeQuietly(body));
      if (response.headers().firstValueAsLong("Content-Length").orElse(0) > MOST_BYTES
          || copy(body, out) > MOST_BYTES) {
        throw new IOException("the file is larger than 1 GB");
      }
    }
    return new Version(
        response.headers().firstValue("ETag").orElse(""),
        response.headers().firstValue("Last-Modified").orElse(""));
  }

  private static long copy(InputStream body, OutputStream out) throws IOException {
    try {
      return IOUtils.copyLarge(body, out, 0, MOST_BYTES + 1);
    } catch (IOException e) {
      throw new IOException("the transfer broke off (" + e.getMessage() + ")", e);
    }
  }
}
