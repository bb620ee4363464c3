package org.waypost.registry.harvest;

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
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waypost.net.FetchException;
import org.waypost.net.HttpFetch;
import org.waypost.text.Charsets;
import org.waypost.text.Text;
import org.waypost.text.WebAddress;

/**
 * Sends OAI-PMH requests to one repository, and retries when it is busy or its answer breaks off.
 */
final class OaiClient implements AutoCloseable {
  private static final long LARGEST_PAGE = 2L << 30;
  private static final Duration LONGEST_PAGE = Duration.ofMinutes(10);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
  private static final int MOST_FAULTS = 3;
  private static final int MOST_WAITS = 10;
  private static final Pattern OWN_ARGUMENTS =
      Pattern.compile(
          "(?<=[?&])(verb|metadataPrefix|resumptionToken|set|from|until|identifier)=[^&]*&?");

  /**
   * The OAI-PMH errors that are trusted even with a server-error status, since the harvester can
   * then ask differently.
   */
  private static final Set<HarvestFailure> REQUEST_ERRORS =
      Set.of(HarvestFailure.BAD_RESUMPTION_TOKEN, HarvestFailure.BAD_ARGUMENT);

  /** Reads a reply that has been saved. It may be called again for the same request. */
  interface ReplyReader<T> {
    T read(Path file, @Nullable Charset charset);
  }

  private final String base;
  private final HttpFetch fetch;
  private final Runnable heartbeat;
  private final Consumer<Duration> waiting;
  private final Path file;

  /** Whether the repository has answered in OAI-PMH yet, which shows that the address is right. */
  private boolean hasAnswered;

  private OaiClient(
      String url,
      @Nullable String email,
      Runnable heartbeat,
      Consumer<Duration> waiting,
      Path file) {
    String bare = OWN_ARGUMENTS.matcher(Text.before(url, '#')).replaceAll("");
    base = bare + (!bare.contains("?") ? "?" : bare.matches(".*[?&]") ? "" : "&");
    fetch =
        new HttpFetch(
            uri -> WebAddress.host(url).equalsIgnoreCase(uri.getHost()),
            email == null || !Text.isAscii(email) ? Map.of() : Map.of("From", email),
            LARGEST_PAGE,
            LONGEST_PAGE);
    this.heartbeat = heartbeat;
    this.waiting = waiting;
    this.file = file;
  }

  /**
   * Makes the temporary file that holds each reply.
   *
   * @param heartbeat is called before each request
   * @param waiting is called before each wait that the repository asks for
   */
  static OaiClient open(
      String url, @Nullable String email, Runnable heartbeat, Consumer<Duration> waiting)
      throws IOException {
    return new OaiClient(
        url, email, heartbeat, waiting, Files.createTempFile("waypost-harvest", ".xml"));
  }

  /**
   * Sends a request. A failure's message gives the address, so that staff can look at the answer.
   */
  <T> T ask(String query, ReplyReader<T> reader) {
    try {
      T answer = askWithRetries(query, reader);
      hasAnswered = true;
      return answer;
    } catch (HarvestException e) {
      throw new HarvestException(e.failure(), e.getMessage() + " (at " + base + query + " )");
    }
  }

  private <T> T askWithRetries(String query, ReplyReader<T> reader) {
    int faults = 0;
    for (int waits = 0; ; waits++) {
      heartbeat.run();
      Duration wait = null;
      try {
        HttpResponse<Void> response = call(query);
        if (response.statusCode() == 503 || response.statusCode() == 429) {
          wait = retryAfter(response);
        }
        return read(response, reader);
      } catch (HarvestException e) {
        if (wait != null && wait.compareTo(LONGEST_WAIT) > 0) {
          throw new HarvestException("it asks us to come back in " + wait.toMinutes() + " minutes");
        }
        if (waits >= MOST_WAITS
            || (wait == null
                && (e.failure() != HarvestFailure.GARBLED || ++faults >= MOST_FAULTS))) {
          throw e;
        }
        if (wait != null) waiting.accept(wait);
        sleep(wait != null ? wait : Duration.ofSeconds((long) faults * faults));
      }
    }
  }

  private HttpResponse<Void> call(String query) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      return fetch.getWithAnyStatus(base + query, out);
    } catch (FetchException e) {
      throw new HarvestException(HarvestFailure.GARBLED, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new HarvestException("its answer cannot be kept in " + file + " (" + e + ")");
    }
  }

  /**
   * Reads the saved reply. OAI-PMH errors come with any HTTP status, but records that come with a
   * server error are ignored.
   */
  private <T> T read(HttpResponse<Void> response, ReplyReader<T> reader) {
    int status = response.statusCode();
    boolean failing = status >= 500 || status == 429;
    String type = response.headers().firstValue("Content-Type").orElse("");
    Charset charset = Charsets.named(type.replaceFirst("(?is).*charset=\"?([\\w-]+).*", "$1"));
    try {
      if (!failing) return reader.read(file, charset);
      OaiReply.read(file, charset, entry -> {});
    } catch (HarvestException e) {
      boolean foreign = e.failure() == HarvestFailure.NOT_OAI_PMH;
      if (status == 200 && foreign) {
        throw hasAnswered
            ? new HarvestException(HarvestFailure.GARBLED, String.valueOf(e.getMessage()))
            : new HarvestException(e.getMessage() + "; check the url");
      }
      boolean stated =
          failing
              ? REQUEST_ERRORS.contains(e.failure())
              : !foreign && e.failure() != HarvestFailure.GARBLED;
      if (status == 200 || stated) throw e;
    }
    // OAI-PMH 1.1 has no error codes, and reports every bad request as status 400.
    throw new HarvestException(
        failing
            ? HarvestFailure.GARBLED
            : status == 400 ? HarvestFailure.BAD_ARGUMENT : HarvestFailure.REFUSED,
        "it answered with status " + status);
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
      throw new HarvestException("the run was stopped");
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
