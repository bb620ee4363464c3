package org.waypost.net;

import java.io.IOException;
import java.io.OutputStream;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import javax.net.ssl.SSLException;
import org.waypost.text.PercentEncoding;
import org.waypost.text.WebAddress;

/**
 * Makes HTTP GET requests with limits on time, on size and on where redirects may lead.
 *
 * @param allowed must hold for the address, and for each that it leads to
 * @param longest the time limit for the whole request, including redirects and the body
 */
public record HttpFetch(
    Predicate<URI> allowed, Map<String, String> headers, long mostBytes, Duration longest) {
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  /** Made on first use, since most starts need none and TLS is slow to set up. */
  private static final class Shared {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(Duration.ofSeconds(20))
            .build();
  }

  /** Returns the last response. Only one with status 200 has its body written to the sink. */
  public HttpResponse<Void> get(String url, OutputStream sink) throws FetchException {
    return follow(url, sink, status -> status == 200);
  }

  /** As {@link #get}, but an error's body is written too. */
  public HttpResponse<Void> getWithAnyStatus(String url, OutputStream sink) throws FetchException {
    return follow(url, sink, status -> !REDIRECTS.contains(status));
  }

  private HttpResponse<Void> follow(String url, OutputStream sink, IntPredicate kept)
      throws FetchException {
    long deadline = System.nanoTime() + longest.toNanos();
    try {
      URI uri = URI.create(PercentEncoding.url(url));
      for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
        if (!WebAddress.isValid(uri.toString()) || uri.getHost() == null || !allowed.test(uri)) {
          throw new FetchException(hop == 0 ? FetchFailure.NOT_LISTED : FetchFailure.LED_ELSEWHERE);
        }
        HttpResponse<Void> response = once(uri, sink, kept, deadline);
        Optional<String> location = response.headers().firstValue("Location");
        if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) return response;
        uri =
            (uri.getRawPath().isEmpty() ? uri.resolve("/") : uri)
                .resolve(PercentEncoding.url(location.get()));
      }
      throw new FetchException(FetchFailure.LOOP);
    } catch (IllegalArgumentException e) {
      throw new FetchException(FetchFailure.BAD_ADDRESS);
    }
  }

  private HttpResponse<Void> once(URI uri, OutputStream sink, IntPredicate kept, long deadline)
      throws FetchException {
    HttpRequest.Builder request = HttpRequest.newBuilder(uri).header("User-Agent", "Waypost");
    headers.forEach(request::setHeader);
    Body body = new Body(sink);
    CompletableFuture<HttpResponse<Void>> response =
        Shared.CLIENT.sendAsync(
            request.build(),
            head -> {
              if (head.headers().firstValueAsLong("Content-Length").orElse(0) > mostBytes) {
                body.refuse(tooLarge());
              }
              return kept.test(head.statusCode())
                  ? HttpResponse.BodySubscribers.ofByteArrayConsumer(
                      chunk -> chunk.ifPresent(body::write))
                  : HttpResponse.BodySubscribers.discarding();
            });
    try {
      CompletableFuture.anyOf(body.refusal, response)
          .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (body.refusal.isDone()) throw body.refusal.join();
      return response.join();
    } catch (TimeoutException e) {
      throw new FetchException(FetchFailure.LATE);
    } catch (ExecutionException e) {
      throw new FetchException(
          e.getCause() instanceof SSLException
              ? FetchFailure.INSECURE
              : body.length > 0 ? FetchFailure.BROKEN_OFF : FetchFailure.UNREACHABLE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FetchException(FetchFailure.LATE);
    } finally {
      response.cancel(true);
    }
  }

  private FetchException tooLarge() {
    return new FetchException(FetchFailure.TOO_LARGE, mostBytes >> 20);
  }

  private final class Body {
    private final OutputStream sink;
    private final CompletableFuture<FetchException> refusal = new CompletableFuture<>();
    private long length;

    Body(OutputStream sink) {
      this.sink = sink;
    }

    void write(byte[] chunk) {
      length += chunk.length;
      if (length > mostBytes) refuse(tooLarge());
      try {
        if (!refusal.isDone()) sink.write(chunk);
      } catch (IOException e) {
        refuse(new FetchException(FetchFailure.NOT_STORED));
      }
    }

    void refuse(FetchException why) {
      refusal.complete(why);
    }
  }
}
