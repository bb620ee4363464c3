package org.waypost.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.waypost.holdings.Runs;
import org.waypost.target.ServiceType;
import org.waypost.text.Phrase;
import org.waypost.text.WebAddress;

/**
 * The links of one answer, the best first. Each step returns the ranking with some links taken out.
 *
 * @param excluded what has been left out so far, with the reasons
 * @param narrowed whether links were taken out because the request asked for other services
 * @param omitted how many copies there were beyond {@link #MOST_COPIES}
 */
record Ranking(List<Offer> offers, List<Exclusion> excluded, boolean narrowed, int omitted) {
  /** The most copies in one answer. No reader compares more, and the page must stay small. */
  static final int MOST_COPIES = 25;

  private static final int MOST_EXCLUDED = 50;

  /** The services of Z39.88's sch_svc format, and what each is here. */
  private static final Map<String, Set<ServiceType>> ASKED_FOR =
      Map.of(
          "fulltext", Set.of(ServiceType.FULLTEXT, ServiceType.OPEN_ACCESS),
          "abstract", Set.of(ServiceType.ABSTRACT, ServiceType.PUBLISHER),
          "citation", Set.of(ServiceType.CITING, ServiceType.ABSTRACT),
          "holdings", Set.of(ServiceType.FULLTEXT, ServiceType.PRINT, ServiceType.CATALOGUE),
          "ill", Set.of(ServiceType.ILL));

  static Ranking of(Offers held, List<Offer> others) {
    List<Offer> all = new ArrayList<>(held.offered());
    all.addAll(others);
    all.sort(Offer::bestFirst);
    return new Ranking(all, held.excluded(), false, 0);
  }

  /** A {@code returning} reader's link has failed, so what was hidden in its favour is shown. */
  Ranking afterRules(List<DisplayRule> rules, boolean returning) {
    Ranking ranking = this;
    for (DisplayRule rule : rules) {
      if (rule.when() == null || !returning) ranking = ranking.after(rule);
    }
    return ranking;
  }

  /** The worst link is judged first, so that a rule which picks all of a kind leaves the best. */
  private Ranking after(DisplayRule rule) {
    List<Offer> kept = new ArrayList<>(offers);
    List<Service> services = new ArrayList<>(offers.stream().map(Offer::service).toList());
    List<Exclusion> hidden = new ArrayList<>(excluded);
    for (int i = services.size() - 1; i >= 0; i--) {
      Phrase reason = rule.reasonToHide(services.get(i), services);
      if (reason == null) continue;
      hidden.add(
          Exclusion.of(services.remove(i), Exclusion.Reason.RULE, reason, rule.when() != null));
      kept.remove(i);
    }
    return new Ranking(kept, hidden, narrowed, omitted);
  }

  /** Keeps the kinds of service that the request names, if it names any. */
  Ranking narrowedTo(List<String> serviceTypes) {
    if (serviceTypes.isEmpty() || serviceTypes.contains("any")) return this;
    Set<ServiceType> asked =
        serviceTypes.stream()
            .flatMap(name -> ASKED_FOR.getOrDefault(name, Set.of()).stream())
            .collect(Collectors.toSet());
    if (asked.isEmpty()) return this;
    List<Offer> kept =
        offers.stream().filter(offer -> asked.contains(offer.service().type())).toList();
    return new Ranking(kept, excluded, kept.size() < offers.size(), omitted);
  }

  /** Keeps the best link to each copy, which then states all of the copy's runs. */
  Ranking oneForEachCopy() {
    List<Offer> kept = new ArrayList<>(offers.size());
    List<Exclusion> left = new ArrayList<>(excluded);
    Map<Copy, Offer> byCopy = new HashMap<>();
    for (Offer offer : offers) {
      // Copies on the shelves differ in where they stand, whatever catalogue lists them.
      Offer first =
          offer.held() == null || offer.service().type() == ServiceType.PRINT
              ? null
              : byCopy.putIfAbsent(offer.held().copy(), offer);
      if (first == null || !standsFor(first, offer)) {
        kept.add(offer);
        if (first != null && first.service().free()) {
          byCopy.put(requireNonNull(offer.held()).copy(), offer);
        }
      } else if (!Objects.equals(first.service().packageId(), offer.service().packageId())) {
        left.add(duplicate(offer.service(), first.service()));
      }
    }
    return new Ranking(kept, left, narrowed, omitted);
  }

  /** Whether the better link to a copy makes the other one needless. */
  private static boolean standsFor(Offer better, Offer other) {
    // A free link must not take the place of a licensed one that has more years.
    if (better.service().free() && other.reach().years() > better.reach().years()) return false;
    // A link to the cited article is no way to the other years on the platform's other site.
    return !requireNonNull(other.held()).outside()
        || WebAddress.host(better.address()).equals(WebAddress.host(other.address()));
  }

  private static Exclusion duplicate(Service service, Service first) {
    return Exclusion.of(
        service,
        Exclusion.Reason.DUPLICATE,
        Phrase.of(
            first.url().equals(service.url()) ? "excluded.duplicate" : "excluded.same-platform",
            first.name()),
        true);
  }

  Ranking withoutDuplicates() {
    List<Offer> kept = new ArrayList<>(offers.size());
    List<Exclusion> left = new ArrayList<>(excluded);
    Map<String, Offer> byAddress = new HashMap<>();
    for (Offer offer : offers) {
      Service service = offer.service();
      Offer first = byAddress.putIfAbsent(service.url(), offer);
      if (first == null) {
        kept.add(offer);
        // The publisher's page adds nothing to the same link through the proxy.
        if (!offer.address().equals(service.url()) && !service.free()) {
          byAddress.putIfAbsent(offer.address(), offer);
        }
      } else if ((service.packageId() != null || service.type().claimsFulltext())
          && !first.service().url().equals(service.url())) {
        kept.add(offer);
        byAddress.put(service.url(), offer);
      } else if (service.packageId() != null) {
        left.add(duplicate(service, first.service()));
        if (first.held() != null
            && offer.held() != null
            && service.type() == first.service().type()) {
          first.held().copy().absorb(offer.held().copy());
        }
      }
    }
    return new Ranking(kept, left, narrowed, omitted);
  }

  /** Keeps the best {@link #MOST_COPIES} copies, and as many reasons as are worth reading. */
  Ranking limited() {
    List<Offer> kept = new ArrayList<>(Math.min(offers.size(), 2 * MOST_COPIES));
    int copies = 0;
    for (Offer offer : offers) {
      if (offer.service().packageId() == null || ++copies <= MOST_COPIES) kept.add(offer);
    }
    List<Exclusion> left =
        excluded.size() < 2
            ? List.copyOf(excluded)
            : excluded.stream().distinct().limit(MOST_EXCLUDED).toList();
    return new Ranking(kept, left, narrowed, offers.size() - kept.size());
  }

  /** The links, each stating all the runs of its copy. A row that states no years may have any. */
  List<Service> withRuns() {
    List<Service> services = new ArrayList<>(offers.size());
    for (Offer offer : offers) {
      Service service = offer.service();
      Offer.Held held = offer.held();
      boolean several =
          held != null
              && held.copy().hasSeveralRuns()
              && service.coverage() != null
              && service.type() != ServiceType.PRINT;
      Runs runs = several ? requireNonNull(held).copy().runs(held.quality()) : null;
      services.add(runs == null || runs.each().isEmpty() ? service : service.stating(runs));
    }
    return Collections.unmodifiableList(services);
  }

  /** Whether the best link is a certain copy of the very item, and its site is up. */
  boolean isDirect() {
    if (offers.isEmpty() || !offers.get(0).onItem()) return false;
    Service best = offers.get(0).service();
    return best.type().claimsFulltext() && best.certain() && best.outage() == null;
  }
}
