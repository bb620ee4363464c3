package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.YearRange;
import org.waypost.lookup.CompletedCitation;
import org.waypost.lookup.Lookups;
import org.waypost.openurl.ContextObject;
import org.waypost.openurl.OpenUrl;
import org.waypost.policy.Requester;
import org.waypost.target.Targets;

/**
 * Answers citations from one version of the knowledge base. Immutable, and safe between threads.
 */
public final class Resolver {

  private static final Set<String> ON = Set.of("1", "true", "yes", "on");

  private final List<HoldingsPackage> packages;
  private final Targets targets;
  private final Policy policy;
  private final Lookups lookups;
  private final RegistryCopies copies;
  private final Clock clock;
  private final @Nullable LocalDate embargoDay;

  /** With an {@code embargoDay}, moving walls stand as on that day and not by the clock. */
  public Resolver(
      List<HoldingsPackage> packages,
      Targets targets,
      Policy policy,
      Lookups lookups,
      RegistryCopies copies,
      Clock clock,
      @Nullable LocalDate embargoDay) {
    this.packages = List.copyOf(packages);
    this.targets = targets;
    this.policy = policy;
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
    LocalDate today = LocalDate.now(clock);
    RequestConditions conditions =
        new RequestConditions(
            requester,
            policy.proxy() == null || policy.proxy().skips(requester) ? null : policy.proxy(),
            today,
            requireNonNullElse(embargoDay, today),
            ON.contains(request.option("sfx.ignore_date_threshold")));
    List<Resolution> resolutions = new ArrayList<>(request.objects().size());
    List<CompletedCitation> completions =
        lookups.complete(request, citation -> wantsDoi(citation, conditions));
    for (int i = 0; i < completions.size(); i++) {
      resolutions.add(resolve(request.objects().get(i), completions.get(i), conditions));
    }
    return resolutions;
  }

  /** This resolver as it would answer on that day, with its embargoes and outages. */
  public Resolver on(LocalDate day) {
    return new Resolver(
        packages,
        targets,
        policy,
        lookups,
        copies,
        Clock.fixed(day.atStartOfDay(clock.getZone()).toInstant(), clock.getZone()),
        day);
  }

  /** The rows that hold the cited journal or book, whatever their coverage. */
  public List<HoldingMatch> matches(Citation citation) {
    return HoldingsMatcher.find(citation, packages);
  }

  /** The day on which moving walls stand. */
  public LocalDate embargoDay() {
    return requireNonNullElse(embargoDay, LocalDate.now(clock));
  }

  private boolean wantsDoi(Citation citation, RequestConditions conditions) {
    return new HoldingOffers(citation, null, conditions, targets).from(matches(citation)).wantDoi();
  }

  /** The steps from a citation, which the look-ups have completed, to its answer. */
  private Resolution resolve(
      ContextObject object, CompletedCitation completion, RequestConditions conditions) {
    String referrer = object.context().referrer();
    // Which title is it?
    RegistryCopies.Found own =
        copies.find(
            completion.citation().without(completion.foreign()), conditions.requester().site());
    Citation known = requireNonNullElse(own.described(), completion.citation());
    List<HoldingMatch> matches = matches(known);
    Citation citation = withTitle(known, matches);
    // Which links are there?
    Citation trusted = citation.without(completion.foreign());
    Offers held = new HoldingOffers(trusted, referrer, conditions, targets).from(matches);
    List<Offer> others =
        new ServiceOffers(trusted, referrer, conditions)
            .from(own.services(), completion.copies(), policy.services());
    // Which of them does the reader see, and in what order?
    Ranking ranking =
        Ranking.of(held, others)
            .afterRules(policy.rules(), conditions.requester().returning())
            .narrowedTo(object.context().serviceTypes())
            .withoutDuplicates();
    return new Resolution(
        citation,
        object.context(),
        findings(object, completion, own),
        ranking.services(),
        ranking.excluded(),
        YearRange.summary(held.heldYears()),
        completion.retracted() ? null : ranking.direct(),
        ranking.narrowed(),
        completion.retracted(),
        completion.pending() || own.failed(),
        object.citation(),
        completion.foreign());
  }

  private static List<Finding> findings(
      ContextObject object, CompletedCitation completion, RegistryCopies.Found own) {
    if (completion.findings().isEmpty() && !own.failed()) {
      return object.findings();
    }
    List<Finding> findings = new ArrayList<>(object.findings());
    findings.addAll(completion.findings());
    if (own.failed()) {
      findings.add(Finding.of(FindingCode.REGISTRY_FAILED));
    }
    return Collections.unmodifiableList(findings);
  }

  /** A request with only an ISSN or ISBN gets its title from the holdings, if they agree on one. */
  private static Citation withTitle(Citation citation, List<HoldingMatch> matches) {
    if (citation.has(Tag.TITLE) || matches.isEmpty()) {
      return citation;
    }
    String title = matches.get(0).row().title();
    String key = Titles.mainKey(title);
    boolean agreed =
        matches.stream()
            .allMatch(
                match ->
                    match.row().title().equals(title)
                        || Titles.mainKey(match.row().title()).equals(key));
    return agreed ? citation.toBuilder().set(Tag.TITLE, title).build() : citation;
  }
}
