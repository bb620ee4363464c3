package org.waypost.lookup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waypost.citation.ArxivId;
import org.waypost.citation.Citation;
import org.waypost.citation.Tag;
import org.waypost.openurl.ContextObject;
import org.waypost.text.Text;

/**
 * The calls for one citation. PubMed, ADS and arXiv go side by side; the DOI's registry and
 * Unpaywall do too, at once if the DOI was sent, and otherwise when one has been found.
 */
final class CitationLookup {
  private record Call(Provider provider, Tag identifier, CompletableFuture<LookupAnswer> answer) {}

  private final ContextObject object;
  private final LookupClients clients;
  private final List<Call> byOtherIdentifiers = new ArrayList<>();

  /** Grows as answers lead to further calls. */
  private final List<Call> byDoi = new CopyOnWriteArrayList<>();

  private final Call preprint;
  private final CompletableFuture<Void> done;

  CitationLookup(ContextObject object, LookupClients clients, Predicate<Citation> wantsDoi) {
    this.object = object;
    this.clients = clients;
    Citation cited = object.citation();
    String doi = cited.get(Tag.DOI);
    byOtherIdentifiers.add(call(Provider.PUBMED, Tag.PMID, true));
    byOtherIdentifiers.add(call(Provider.ADS, Tag.BIBCODE, doi == null));
    // arXiv takes one call in three seconds, so it is asked only when nothing else can tell.
    preprint = call(Provider.ARXIV, Tag.ARXIV, doi == null && cited.issns().isEmpty());
    CompletableFuture<Void> others =
        CompletableFuture.allOf(
            byOtherIdentifiers.get(0).answer(),
            byOtherIdentifiers.get(1).answer(),
            preprint.answer());
    done =
        doi != null
            ? CompletableFuture.allOf(others, followDoi(doi))
            : others.thenCompose(unused -> findDoi(wantsDoi));
  }

  private Call call(Provider provider, Tag identifier, boolean needed) {
    return new Call(
        provider,
        identifier,
        clients.work(provider, needed ? object.citation().get(identifier) : null));
  }

  private CompletableFuture<Void> findDoi(Predicate<Citation> wantsDoi) {
    Citation known = merged().citation();
    String doi = known.get(Tag.DOI);
    if (doi != null) return followDoi(doi);
    String title = known.get(Tag.ATITLE);
    if (title == null
        || title.length() > 500
        || !known.has(Tag.AULAST)
        || known.date() == null
        || !wantsDoi.test(known)) {
      return CompletableFuture.allOf();
    }
    String words =
        title
            + " "
            + Text.excerpt(requireNonNull(known.get(Tag.AULAST)))
            + " "
            + known.date().year();
    return note(Provider.CROSSREF, clients.search(words).thenApply(hits -> theOne(known, hits)))
        .thenCompose(
            hit ->
                hit.work() == null
                    ? CompletableFuture.allOf()
                    : followDoi(requireNonNull(hit.work().citation().get(Tag.DOI))));
  }

  private static LookupAnswer theOne(Citation known, LookupAnswer hits) {
    List<WorkRecord> same =
        hits.works().stream()
            .filter(
                hit -> new CitationComparison(known, hit.citation()).isSurelyTheSame(hit.years()))
            .toList();
    return new LookupAnswer(same.size() == 1 ? same : List.of(), hits.problem());
  }

  private CompletableFuture<Void> followDoi(String doi) {
    CompletableFuture<LookupAnswer> registered =
        note(
                Provider.CROSSREF,
                clients.work(Provider.CROSSREF, ArxivId.within(doi) == null ? doi : null))
            .thenCompose(
                answer ->
                    answer.work() == null
                        ? note(Provider.DATACITE, clients.work(Provider.DATACITE, doi))
                        : LookupClients.nothing());
    return CompletableFuture.allOf(
        registered, note(Provider.UNPAYWALL, clients.work(Provider.UNPAYWALL, doi)));
  }

  private CompletableFuture<LookupAnswer> note(
      Provider provider, CompletableFuture<LookupAnswer> answer) {
    byDoi.add(new Call(provider, Tag.DOI, answer));
    return answer;
  }

  CompletableFuture<Void> done() {
    return done;
  }

  /** What is known by now. The preprint comes last, so that a journal's date wins over its own. */
  CompletedCitation merged() {
    CitationMerger merger = new CitationMerger(object);
    Stream.of(
            byOtherIdentifiers.stream(),
            byDoi.stream().sorted(Comparator.comparing(Call::provider)),
            Stream.of(preprint))
        .flatMap(calls -> calls)
        .forEach(call -> merger.add(call.provider(), call.identifier(), call.answer()));
    return merger.finish();
  }
}
