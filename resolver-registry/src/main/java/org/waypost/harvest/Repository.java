package org.waypost.harvest;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.net.Fetch;
import org.waypost.net.FetchException;
import org.waypost.text.Charsets;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/** Asks one repository, and asks again when it is busy or its answer breaks off. */
final class Repository implements AutoCloseable {
  private static final long LARGEST_PAGE = 2L << 30;
  private static final Duration LONGEST_PAGE = Duration.ofMinutes(10);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final int MOST_FAULTS = 3;
  private static final int MOST_WAITS = 10;
  private static final Pattern OWN_ARGUMENTS =
      Pattern.compile("(?<=[?&])(verb|metadataPrefix|resumptionToken)=[^&]*&?");

  /** Reads a reply that has been saved. It may be called again for the same request. */
  interface Reading<T> {
    T read(Path file, @Nullable Charset charset);
  }

  private final String base;
  private final Fetch fetch;
  private final Runnable alive;
  private final Path file;

  /** Calls {@code alive} before each call. */
  Repository(String url, @Nullable String email, Runnable alive) throws IOException {
    String bare = OWN_ARGUMENTS.matcher(Text.before(url, '#')).replaceAll("");
    base = bare + (!bare.contains("?") ? "?" : bare.matches(".*[?&]") ? "" : "&");
    fetch =
        new Fetch(
            uri -> WebAddress.host(url).equalsIgnoreCase(uri.getHost()),
            email == null || !Text.isAscii(email) ? Map.of() : Map.of("From", email),
            LARGEST_PAGE,
            LONGEST_PAGE);
    this.alive = alive;
    file = Files.createTempFile("waypost-harvest", ".xml");
  }

  <T> T ask(String query, Reading<T> reading) {
    int faults = 0;
    for (int waits = 0; ; waits++) {
      alive.run();
      Duration wait = null;
      try {
        HttpResponse<Void> response = call(query);
        if (response.statusCode() == 503 || response.statusCode() == 429) {
          wait = retryAfter(response);
        }
        return read(response, reading);
      } catch (HarvestException e) {
        if (wait != null && wait.compareTo(LONGEST_WAIT) > 0) {
          throw new HarvestException(
              "", "it asks us to come back in " + wait.toMinutes() + " minutes");
        }
        if (waits >= MOST_WAITS
            || (wait == null && (!e.code().equals("garbled") || ++faults >= MOST_FAULTS))) {
          throw e;
        }
        sleep(wait != null ? wait : Duration.ofSeconds((long) faults * faults));
      }
    }
  }

  private HttpResponse<Void> call(String query) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      return fetch.getWithAnyStatus(base + query, out);
    } catch (FetchException e) {
      throw new HarvestException("garbled", String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new HarvestException("", "its answer cannot be kept in " + file + " (" + e + ")");
    }
  }

  /** Errors of the protocol come under any status, so the body is read first. */
  private <T> T read(HttpResponse<Void> response, Reading<T> reading) {
    int status = response.statusCode();
    String type = response.headers().firstValue("Content-Type").orElse("");
    try {
      return reading.read(
          file, Charsets.named(type.replaceFirst("(?is).*charset=\"?([\\w-]+).*", "$1")));
    } catch (HarvestException e) {
      if (status == 200 || !List.of("", "garbled").contains(e.code())) throw e;
      // Version 1.1 had no errors but this status.
      throw new HarvestException(
          status == 400 ? "badArgument" : status >= 500 || status == 429 ? "garbled" : "",
          "it answered with status " + status);
    }
  }

  private static @Nullable Duration retryAfter(HttpResponse<Void> response) {
    String value = response.headers().firstValue("Retry-After").orElse("").strip();
    try {
      Duration wait =
          value.matches("[0-9]{1,9}")
              ? Duration.ofSeconds(Long.parseLong(value))
              : Duration.between(
                  Instant.now(), ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME));
      return Collections.max(List.of(wait, Duration.ofMillis(100)));
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  private static void sleep(Duration time) {
    try {
      Thread.sleep(time.toMillis() + 1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HarvestException("", "the run was stopped");
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
