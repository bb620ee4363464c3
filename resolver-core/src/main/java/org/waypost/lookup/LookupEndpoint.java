package org.waypost.lookup;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.lookup.CallListener.Result;
import org.waypost.net.FetchException;
import org.waypost.net.FetchFailure;
import org.waypost.net.HttpFetch;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/**
 * Makes the HTTP calls to one look-up service, with a cache, a queue and as many threads as the
 * service allows.
 */
final class LookupEndpoint {
  private static final Logger LOG = LoggerFactory.getLogger(LookupEndpoint.class);
  private static final int MOST_CACHED = 5000;
  private static final int MOST_QUEUED = 1000;
  private static final int MOST_BYTES = 4 << 20;

  /** How long a call may outlast the reader's deadline, to fill the cache. */
  private static final Duration OVERTIME = Duration.ofSeconds(8);

  /**
   * These statuses mean that the identifier is unknown or invalid, not that the service is failing.
   */
  private static final Set<Integer> MISSES = Set.of(400, 404, 410, 414);

  interface Parser {
    LookupAnswer parse(byte[] reply) throws IOException;
  }

  private final Provider provider;
  private final String base;
  private final String token;
  private final String email;
  private final Clock clock;
  private final Duration budget;
  private final HttpFetch fetch;
  private final CallThrottle throttle;
  private final CallListener listener;
  private final ThreadPoolExecutor callers;
  private final AsyncCache<String, LookupAnswer> answers =
      Caffeine.newBuilder()
          .maximumSize(MOST_CACHED)
          .expireAfter(Expiry.<String, LookupAnswer>writing((path, answer) -> answer.life()))
          .buildAsync();

  LookupEndpoint(
      Provider provider,
      CallLimits limits,
      LookupSettings settings,
      Clock clock,
      CallListener listener) {
    this.clock = clock;
    this.listener = listener;
    LookupSettings.Access access = requireNonNull(settings.services().get(provider));
    this.provider = provider;
    base = access.url();
    token = access.token();
    email = settings.email();
    budget = settings.budget();
    throttle = new CallThrottle(limits, InstantSource.system());
    Map<String, String> headers =
        new HashMap<>(Map.of("User-Agent", "Waypost (mailto:" + settings.email() + ")"));
    headers.putAll(provider.service().headers(token));
    // A redirect to another site would take the token with it.
    fetch =
        new HttpFetch(
            uri -> uri.toString().startsWith(base + "/"),
            headers,
            MOST_BYTES,
            budget.plus(OVERTIME));
    callers =
        new ThreadPoolExecutor(
            limits.atOnce(),
            limits.atOnce(),
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(MOST_QUEUED),
            task -> {
              Thread thread = new Thread(task, "lookup-" + Text.key(provider));
              thread.setDaemon(true);
              return thread;
            });
    callers.allowCoreThreadTimeOut(true);
  }

  /** The library's token for the service, or the empty string. */
  String token() {
    return token;
  }

  /** The contact address that is sent with calls. */
  String email() {
    return email;
  }

  LocalDate today() {
    return LocalDate.now(clock);
  }

  /**
   * Calls the service, or answers from the cache. A failure is reported in the answer, and
   * concurrent requests for one path share one call.
   */
  CompletableFuture<LookupAnswer> ask(String path, Parser parser) {
    return answers.get(
        path,
        (key, unused) -> {
          if (throttle.isResting()) {
            return CompletableFuture.completedFuture(failure(FetchFailure.RESTING));
          }
          long startBy = System.nanoTime() + budget.toNanos();
          try {
            return CompletableFuture.supplyAsync(
                () -> callWhenAllowed(path, parser, startBy), callers);
          } catch (RejectedExecutionException full) {
            return CompletableFuture.completedFuture(failure(FetchFailure.BUSY));
          }
        });
  }

  private LookupAnswer callWhenAllowed(String path, Parser parser, long startBy) {
    while (System.nanoTime() - startBy < 0 && !throttle.isResting()) {
      long wait = throttle.takeTurn().toNanos();
      if (wait == 0) {
        return timedCall(path, parser);
      }
      if (System.nanoTime() + wait - startBy > 0) {
        break;
      }
      LockSupport.parkNanos(wait);
    }
    return failure(throttle.isResting() ? FetchFailure.RESTING : FetchFailure.BUSY);
  }

  private LookupAnswer timedCall(String path, Parser parser) {
    long start = System.nanoTime();
    LookupAnswer answer = call(path, parser);
    listener.called(
        provider,
        answer.isFailure()
            ? Result.FAILED
            : answer.work() == null ? Result.NOT_FOUND : Result.FOUND,
        System.nanoTime() - start);
    return answer;
  }

  private LookupAnswer call(String path, Parser parser) {
    try {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      HttpResponse<Void> response = fetch.get(base + path, body);
      int status = response.statusCode();
      throttle.applyHeaders(status, response.headers());
      resize(throttle.atOnce());
      if (status != 200 && !MISSES.contains(status)) {
        throw new FetchException(FetchFailure.STATUS, status);
      }
      LookupAnswer answer = status == 200 ? parser.parse(body.toByteArray()) : LookupAnswer.NOTHING;
      if (throttle.succeeded()) {
        LOG.info("{} answers again", provider.title());
      }
      return answer;
    } catch (IOException | RuntimeException e) {
      Phrase cause =
          e instanceof FetchException known ? known.reason() : FetchFailure.GARBLED.reason();
      if (throttle.failed()) {
        LOG.warn(
            "{} keeps failing ({}), and is left alone until it recovers", provider.title(), cause);
      }
      return LookupAnswer.failed(provider, cause);
    }
  }

  /**
   * Resizes the pool. Its core size may never exceed its maximum, so the order of the steps
   * matters.
   */
  private synchronized void resize(int threads) {
    if (threads > callers.getMaximumPoolSize()) {
      callers.setMaximumPoolSize(threads);
    }
    callers.setCorePoolSize(threads);
    callers.setMaximumPoolSize(threads);
  }

  private LookupAnswer failure(FetchFailure cause) {
    listener.called(provider, Result.SKIPPED, 0);
    return LookupAnswer.failed(provider, cause.reason());
  }
}
