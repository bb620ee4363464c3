package org.waypost.lookup;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.lookup.LookupService.Role;
import org.waypost.openurl.ContextObject;
import org.waypost.text.Text;

/**
 * Makes the look-up calls for one citation. Services with identifiers of their own, such as PubMed,
 * are asked in parallel. Those that need a DOI are asked as soon as one is known.
 */
final class CitationLookup {
  private record Call(Provider provider, CompletableFuture<LookupAnswer> answer) {}

  private static final Comparator<Call> MERGING_ORDER =
      Comparator.comparing((Call call) -> call.provider().profile().role())
          .thenComparing(Call::provider);

  private final ContextObject object;
  private final LookupClients clients;

  /** The list grows as answers lead to further calls. */
  private final List<Call> calls = new CopyOnWriteArrayList<>();

  CitationLookup(ContextObject object, LookupClients clients) {
    this.object = object;
    this.clients = clients;
  }

  /** Makes the calls. The result is complete when all of them have ended. */
  CompletableFuture<Void> start(Predicate<Citation> wantsDoi) {
    Citation cited = object.citation();
    CompletableFuture<Void> others =
        all(
            Stream.of(Role.INDEX, Role.PREPRINTS)
                .flatMap(role -> clients.inRole(role).stream())
                .map(provider -> ask(provider, cited.get(provider.profile().identifier()))));
    String doi = cited.get(Tag.DOI);
    return doi != null
        ? CompletableFuture.allOf(others, followDoi(doi))
        : others.thenCompose(unused -> findDoi(wantsDoi));
  }

  private CompletableFuture<Void> findDoi(Predicate<Citation> wantsDoi) {
    Citation known = merged().citation();
    String doi = known.get(Tag.DOI);
    if (doi != null) return followDoi(doi);
    Provider searcher = clients.searcher();
    String title = known.get(Tag.ATITLE);
    String surname = known.get(Tag.AULAST);
    if (searcher == null
        || title == null
        || title.length() > 500
        || surname == null
        || known.date() == null
        || !wantsDoi.test(known)) {
      return CompletableFuture.allOf();
    }
    String words = title + " " + Text.excerpt(surname) + " " + known.date().year();
    return note(
            searcher, clients.search(searcher, words).thenApply(hits -> onlySureHit(known, hits)))
        .thenCompose(
            hit ->
                hit.work() == null
                    ? CompletableFuture.allOf()
                    : followDoi(requireNonNull(hit.work().citation().get(Tag.DOI))));
  }

  private static LookupAnswer onlySureHit(Citation known, LookupAnswer hits) {
    List<WorkRecord> same =
        hits.works().stream()
            .filter(
                hit -> new CitationComparison(known, hit.citation()).isSurelyTheSame(hit.years()))
            .toList();
    return new LookupAnswer(same.size() == 1 ? same : List.of(), hits.problem());
  }

  private CompletableFuture<Void> followDoi(String doi) {
    CompletableFuture<LookupAnswer> registered = completedFuture(LookupAnswer.NOTHING);
    for (Provider registry : clients.inRole(Role.DOI_REGISTRY)) {
      registered =
          registered.thenCompose(
              answer -> answer.work() == null ? ask(registry, doi) : completedFuture(answer));
    }
    return CompletableFuture.allOf(
        registered,
        all(clients.inRole(Role.FREE_COPIES).stream().map(provider -> ask(provider, doi))));
  }

  private CompletableFuture<LookupAnswer> ask(Provider provider, @Nullable String id) {
    return note(provider, clients.find(provider, id, object.citation()));
  }

  private CompletableFuture<LookupAnswer> note(
      Provider provider, CompletableFuture<LookupAnswer> answer) {
    calls.add(new Call(provider, answer));
    return answer;
  }

  static CompletableFuture<Void> all(Stream<CompletableFuture<?>> calls) {
    return CompletableFuture.allOf(calls.toArray(CompletableFuture<?>[]::new));
  }

  /** The citation, merged with the answers that have arrived so far. */
  CompletedCitation merged() {
    CitationMerger merger = new CitationMerger(object);
    calls.stream()
        .sorted(MERGING_ORDER)
        .forEach(call -> merger.add(call.provider(), call.answer()));
    return merger.finish();
  }
}
