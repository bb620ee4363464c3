package org.waypost.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.YearRange;
import org.waypost.lookup.CompletedCitation;
import org.waypost.lookup.Lookups;
import org.waypost.openurl.ContextObject;
import org.waypost.openurl.OpenUrl;
import org.waypost.policy.Proxy;
import org.waypost.policy.Requester;

/**
 * Answers citations from one version of the knowledge base. Immutable, and safe between threads.
 */
public final class Resolver {
  /** So many rows take about as long as the rest of a request. */
  private static final int FEW_ROWS = 100;

  /** The most rows that are read for one request. Its citations share them equally. */
  private static final int MOST_ROWS = 20_000;

  /** Citations with many rows take turns, so that they leave cores and memory to the others. */
  private static final Semaphore CROWDED =
      new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

  private static final Set<String> ON = Set.of("1", "true", "yes", "on");

  private final LibraryHoldings library;
  private final Lookups lookups;
  private final RegistryCopies copies;
  private final Clock clock;
  private final @Nullable LocalDate embargoDay;

  /** With an {@code embargoDay}, moving walls stand as on that day and not by the clock. */
  public Resolver(
      LibraryHoldings library,
      Lookups lookups,
      RegistryCopies copies,
      Clock clock,
      @Nullable LocalDate embargoDay) {
    this.library = library;
    this.lookups = lookups;
    this.copies = copies;
    this.clock = clock;
    this.embargoDay = embargoDay;
  }

  /** One resolution for each object of the request; {@code address} is the reader's, or empty. */
  public List<Resolution> resolve(OpenUrl request, String address) {
    return resolve(request, new Requester(address, request.option("sfx.institute")));
  }

  public List<Resolution> resolve(OpenUrl request, Requester requester) {
    RequestConditions conditions =
        conditions(requester, ON.contains(request.option("sfx.ignore_date_threshold")));
    List<CompletedCitation> completions =
        lookups.complete(request, citation -> wantsDoi(citation, conditions));
    List<Resolution> resolutions = new ArrayList<>(completions.size());
    for (int i = 0; i < completions.size(); i++) {
      ContextObject object = request.objects().get(i);
      CompletedCitation completion = completions.get(i);
      RegistryCopies.Found own = requireNonNull(ownCopies(completion, requester, true));
      IndexSearch quick = search(FEW_ROWS);
      Resolution resolution = resolve(object, completion, own, quick, conditions);
      if (quick.isCutShort()) {
        CROWDED.acquireUninterruptibly();
        try {
          resolution =
              resolve(object, completion, own, search(MOST_ROWS / completions.size()), conditions);
        } finally {
          CROWDED.release();
        }
      }
      resolutions.add(resolution);
    }
    return resolutions;
  }

  /** As {@link #resolve}, but null if the answer would need a call, a database or many rows. */
  public @Nullable List<Resolution> resolveAtOnce(OpenUrl request, Requester requester) {
    if (request.objects().size() > 1 || !lookups.settings().services().isEmpty()) return null;
    CompletedCitation completion = lookups.complete(request, citation -> false).get(0);
    RegistryCopies.Found own = ownCopies(completion, requester, false);
    if (own == null) return null;
    IndexSearch quick = search(FEW_ROWS);
    Resolution resolution =
        resolve(
            request.objects().get(0),
            completion,
            own,
            quick,
            conditions(requester, ON.contains(request.option("sfx.ignore_date_threshold"))));
    return quick.isCutShort() ? null : List.of(resolution);
  }

  /** The steps from a citation, which the look-ups have completed, to its answer. */
  private Resolution resolve(
      ContextObject object,
      CompletedCitation completion,
      RegistryCopies.Found own,
      IndexSearch search,
      RequestConditions conditions) {
    // Which title is it?
    Citation known = requireNonNullElse(own.described(), completion.citation());
    List<HoldingMatch> matches = HoldingsMatcher.find(known, search);
    Citation citation = withTitle(known, matches);
    // Which links are there?
    Citation trusted = citation.without(completion.foreign());
    String referrer = object.context().referrer();
    Offers held =
        new HoldingOffers(trusted, referrer, conditions, library.targets()).from(matches, search);
    List<Offer> others =
        new ServiceOffers(trusted, referrer, conditions)
            .from(own.services(), completion.copies(), library.policy().services());
    // Which of them does the reader see, and in what order?
    Ranking ranking = rank(held, others, object.context().serviceTypes(), conditions);
    List<Service> services = ranking.withRuns();
    boolean partial = ranking.omitted() > 0 || search.isCutShort();
    return new Resolution(
        citation,
        object.context(),
        findings(object, completion, own, partial),
        services,
        ranking.excluded(),
        YearRange.summary(held.heldYears()),
        ranking.isDirect() && !completion.retracted() && !partial ? services.get(0) : null,
        ranking.narrowed(),
        completion.retracted(),
        completion.pending() || own.failed(),
        object.citation(),
        completion.foreign(),
        partial);
  }

  private Ranking rank(
      Offers held, List<Offer> others, List<String> serviceTypes, RequestConditions conditions) {
    return Ranking.of(held, others)
        .afterRules(library.policy().rules(), conditions.requester().returning())
        .narrowedTo(serviceTypes)
        .oneForEachCopy()
        .withoutDuplicates()
        .limited();
  }

  /** The copies of a title of the index, as a request for the whole journal would have them. */
  public List<Service> copiesOf(int title, Requester requester) {
    IndexSearch search = search(MOST_ROWS);
    List<HoldingMatch> rows = search.rowsOf(title);
    RequestConditions conditions = conditions(requester, false);
    Offers held =
        new HoldingOffers(
                Citation.builder().genre(Genre.JOURNAL).build(),
                null,
                conditions,
                library.targets())
            .from(rows, search);
    return rank(held, List.of(), List.of("fulltext"), conditions).withRuns();
  }

  /** This resolver as it would answer on that day, with its embargoes and outages. */
  public Resolver on(LocalDate day) {
    return new Resolver(
        library,
        lookups,
        copies,
        Clock.fixed(day.atStartOfDay(clock.getZone()).toInstant(), clock.getZone()),
        day);
  }

  /** The first rows that hold the cited journal or book, whatever their coverage. */
  public List<HoldingMatch> matches(Citation citation) {
    return HoldingsMatcher.find(citation, search(10 * FEW_ROWS));
  }

  /** The day on which moving walls stand. */
  public LocalDate embargoDay() {
    return requireNonNullElse(embargoDay, LocalDate.now(clock));
  }

  private IndexSearch search(int mostRows) {
    return new IndexSearch(library.index(), library.packages(), mostRows);
  }

  private RequestConditions conditions(Requester requester, boolean anyDate) {
    LocalDate today = LocalDate.now(clock);
    Proxy proxy = library.policy().proxy();
    return new RequestConditions(
        requester,
        proxy == null || proxy.skips(requester) ? null : proxy,
        today,
        requireNonNullElse(embargoDay, today),
        anyDate);
  }

  private RegistryCopies.@Nullable Found ownCopies(
      CompletedCitation completion, Requester requester, boolean mayWait) {
    return copies.find(
        completion.citation().without(completion.foreign()), requester.site(), mayWait);
  }

  private boolean wantsDoi(Citation citation, RequestConditions conditions) {
    IndexSearch search = search(10 * FEW_ROWS);
    return new HoldingOffers(citation, null, conditions, library.targets())
        .from(HoldingsMatcher.find(citation, search), search)
        .wantDoi();
  }

  private static List<Finding> findings(
      ContextObject object,
      CompletedCitation completion,
      RegistryCopies.Found own,
      boolean partial) {
    if (completion.findings().isEmpty() && !own.failed() && !partial) return object.findings();
    List<Finding> findings = new ArrayList<>(object.findings());
    findings.addAll(completion.findings());
    if (own.failed()) findings.add(Finding.of(FindingCode.REGISTRY_FAILED));
    if (partial) findings.add(Finding.of(FindingCode.TOO_MANY_COPIES, Ranking.MOST_COPIES));
    return Collections.unmodifiableList(findings);
  }

  /** A request with only an ISSN or ISBN gets its title from the holdings, if they agree on one. */
  private static Citation withTitle(Citation citation, List<HoldingMatch> matches) {
    if (citation.has(Tag.TITLE)) return citation;
    String title = null;
    int first = 0;
    for (HoldingMatch match : matches) {
      if (match.basis() == HoldingMatch.Basis.CHAPTER) continue;
      if (title == null) {
        title = match.row().title();
        first = match.title();
      } else if (match.title() != first
          && !Titles.mainKey(match.row().title()).equals(Titles.mainKey(title))) {
        return citation;
      }
    }
    return title == null ? citation : citation.toBuilder().set(Tag.TITLE, title).build();
  }
}
