package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.waypost.policy.Terms;
import org.waypost.resolve.Exclusion.Reason;
import org.waypost.target.ServiceType;
import org.waypost.target.Targets;
import org.waypost.text.Phrase;

/**
 * Answers citations from one version of the knowledge base. Immutable, and safe between threads.
 */
public final class Resolver {
  /** The services of Z39.88's sch_svc format, and what each is here. */
  private static final Map<String, Set<ServiceType>> ASKED_FOR =
      Map.of(
          "fulltext", Set.of(ServiceType.FULLTEXT, ServiceType.OPEN_ACCESS),
          "abstract", Set.of(ServiceType.ABSTRACT, ServiceType.PUBLISHER),
          "citation", Set.of(ServiceType.CITING, ServiceType.ABSTRACT),
          "holdings", Set.of(ServiceType.FULLTEXT, ServiceType.PRINT, ServiceType.CATALOGUE),
          "ill", Set.of(ServiceType.ILL));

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

  /** Whether no copy is linked to as deeply as one could be with a DOI. */
  private boolean wantsDoi(Citation citation, RequestConditions conditions) {
    Offers offers = holdings(citation, HoldingsMatcher.find(citation, packages), null, conditions);
    return offers.deeperWithDoi
        && offers.offered.stream()
            .noneMatch(offer -> offer.onItem() && offer.service().type().claimsFulltext());
  }

  private Offers holdings(
      Citation citation,
      List<HoldingMatch> matches,
      @Nullable String referrer,
      RequestConditions conditions) {
    Offers offers = new Offers(citation, referrer, conditions, targets, policy.proxy());
    addHoldings(
        offers,
        SharedIssnCheck.doubted(matches, citation, conditions.embargoDay()),
        citation,
        conditions.embargoDay());
    return offers;
  }

  private Resolution resolve(
      ContextObject object, CompletedCitation completion, RequestConditions conditions) {
    RegistryCopies.Found own =
        copies.find(
            completion.citation().without(completion.foreign()), conditions.requester().site());
    Citation known = requireNonNullElse(own.described(), completion.citation());
    List<HoldingMatch> matches = HoldingsMatcher.find(known, packages);
    Citation citation = withTitle(known, matches);
    Offers offers =
        holdings(
            citation.without(completion.foreign()),
            matches,
            object.context().referrer(),
            conditions);
    own.services().forEach(offers::addOwn);
    completion.copies().forEach(offers::addOpenCopy);
    for (Terms service : policy.services()) {
      offers.addService(service);
    }

    offers.offered.sort(Offer::bestFirst);
    for (DisplayRule rule : policy.rules()) {
      // What was hidden in favour of a link is needed again when that link has failed.
      if (rule.when() == null || !conditions.requester().returning()) {
        apply(rule, offers);
      }
    }
    Set<ServiceType> asked = askedFor(object.context().serviceTypes());
    boolean narrowed =
        !asked.isEmpty()
            && offers.offered.removeIf(offer -> !asked.contains(offer.service().type()));
    List<Service> services = withoutDuplicates(offers);
    Offer best = services.isEmpty() ? null : offers.offered.get(0);
    boolean direct =
        best != null
            && !completion.retracted()
            && best.onItem()
            && best.service().type().claimsFulltext()
            && best.service().certain()
            && best.service().outage() == null;
    return new Resolution(
        citation,
        object.context(),
        findings(object, completion, own),
        services,
        Collections.unmodifiableList(offers.excluded),
        YearRange.summary(offers.years),
        direct ? services.get(0) : null,
        narrowed,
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

  private static void addHoldings(
      Offers offers, List<HoldingMatch> matches, Citation citation, LocalDate day) {
    List<HoldingMatch> renamed = new ArrayList<>();
    Set<String> answered = new HashSet<>();
    for (HoldingMatch match : matches) {
      Reason reason = offers.addHolding(match);
      if (reason != Reason.BEFORE_COVERAGE && reason != Reason.AFTER_COVERAGE) {
        answered.add(match.in().id());
      }
      // Volumes often start afresh under a new title, so only a date can place a citation there.
      else if (citation.date() != null && match.basis() == HoldingMatch.Basis.AS_CITED) {
        renamed.addAll(TitleHistory.follow(match, reason == Reason.BEFORE_COVERAGE, citation, day));
      }
    }
    Set<String> seen = new HashSet<>();
    for (HoldingMatch match : renamed) {
      if (!answered.contains(match.in().id())
          && seen.add(match.in().id() + ":" + match.row().line())) {
        offers.addHolding(match);
      }
    }
  }

  /** The worst link goes first, so that a rule which picks all of a kind leaves the best. */
  private static void apply(DisplayRule rule, Offers offers) {
    List<Service> services = new ArrayList<>(offers.offered.stream().map(Offer::service).toList());
    for (int i = services.size() - 1; i >= 0; i--) {
      Phrase reason = rule.reasonToHide(services.get(i), services);
      if (reason == null) {
        continue;
      }
      offers.excluded.add(
          Exclusion.of(services.remove(i), Reason.RULE, reason, rule.when() != null));
      offers.offered.remove(i);
    }
  }

  private static Set<ServiceType> askedFor(List<String> serviceTypes) {
    if (serviceTypes.isEmpty() || serviceTypes.contains("any")) {
      return Set.of();
    }
    return serviceTypes.stream()
        .flatMap(name -> ASKED_FOR.getOrDefault(name, Set.of()).stream())
        .collect(Collectors.toSet());
  }

  private static List<Service> withoutDuplicates(Offers offers) {
    List<Service> services = new ArrayList<>(offers.offered.size());
    Map<String, Service> byAddress = new HashMap<>();
    for (Offer offer : offers.offered) {
      Service service = offer.service();
      Service first = byAddress.putIfAbsent(service.url(), service);
      if (first == null) {
        services.add(service);
        // The publisher's page adds nothing to the same link through the proxy.
        if (!offer.address().equals(service.url()) && !service.free()) {
          byAddress.putIfAbsent(offer.address(), service);
        }
      } else if ((service.packageId() != null || service.type().claimsFulltext())
          && !first.url().equals(service.url())) {
        services.add(service);
        byAddress.put(service.url(), service);
      } else if (service.packageId() != null) {
        offers.excluded.add(
            Exclusion.of(
                service, Reason.DUPLICATE, Phrase.of("excluded.duplicate", first.name()), true));
      }
    }
    return Collections.unmodifiableList(services);
  }
}
