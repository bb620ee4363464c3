package org.waypost.lookup;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.citation.Citation;
import org.waypost.openurl.ContextObject;
import org.waypost.openurl.OpenUrl;

/**
 * Completes a request's citations from the look-up services. It holds the caches, so one instance
 * serves all requests.
 */
public final class Lookups {
  private static final Logger LOG = LoggerFactory.getLogger(Lookups.class);

  /**
   * How many requests may wait for look-ups. The server has more threads, so some are always left
   * for other requests.
   */
  public static final int MOST_WAITING = 600;

  private final LookupSettings settings;
  private final LookupClients clients;
  private final Semaphore waiting = new Semaphore(MOST_WAITING);

  public Lookups(LookupSettings settings, Clock clock, CallListener listener) {
    this.settings = settings;
    this.clients = new LookupClients(settings, clock, listener);
  }

  public LookupSettings settings() {
    return settings;
  }

  /**
   * Returns a completed citation for each ContextObject, by the request's deadline at the latest.
   *
   * @param wantsDoi whether a DOI would give the citation a deeper link
   */
  public List<CompletedCitation> complete(OpenUrl request, Predicate<Citation> wantsDoi) {
    if (settings.services().isEmpty()) {
      List<CompletedCitation> unchanged = new ArrayList<>(request.objects().size());
      for (ContextObject object : request.objects()) {
        unchanged.add(CompletedCitation.unchanged(object.citation()));
      }
      return unchanged;
    }
    List<CitationLookup> lookups =
        request.objects().stream().map(object -> new CitationLookup(object, clients)).toList();
    await(
        CitationLookup.all(lookups.stream().map(lookup -> lookup.start(wantsDoi))),
        request.received() + settings.budget().toNanos());
    return lookups.stream().map(CitationLookup::merged).toList();
  }

  private void await(CompletableFuture<Void> done, long deadline) {
    if (!waiting.tryAcquire()) {
      return;
    }
    try {
      done.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      LOG.debug("The deadline has passed; the calls go on, and fill the cache");
    } catch (ExecutionException e) {
      LOG.error("A look-up failed unexpectedly", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiting.release();
    }
  }
}
