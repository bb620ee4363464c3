package org.waypost.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.target.ServiceType;
import org.waypost.text.Phrase;

/**
 * The links of one answer, the best first. Each step returns the ranking with some links taken out.
 *
 * @param excluded what has been left out so far, with the reasons
 * @param narrowed whether links were taken out because the request asked for other services
 */
record Ranking(List<Offer> offers, List<Exclusion> excluded, boolean narrowed) {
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
    return new Ranking(all, held.excluded(), false);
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
    List<Service> services = new ArrayList<>(services());
    List<Exclusion> hidden = new ArrayList<>(excluded);
    for (int i = services.size() - 1; i >= 0; i--) {
      Phrase reason = rule.reasonToHide(services.get(i), services);
      if (reason == null) continue;
      hidden.add(
          Exclusion.of(services.remove(i), Exclusion.Reason.RULE, reason, rule.when() != null));
      kept.remove(i);
    }
    return new Ranking(kept, hidden, narrowed);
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
    return new Ranking(kept, excluded, kept.size() < offers.size());
  }

  Ranking withoutDuplicates() {
    List<Offer> kept = new ArrayList<>(offers.size());
    List<Exclusion> left = new ArrayList<>(excluded);
    Map<String, Service> byAddress = new HashMap<>();
    for (Offer offer : offers) {
      Service service = offer.service();
      Service first = byAddress.putIfAbsent(service.url(), service);
      if (first == null) {
        kept.add(offer);
        // The publisher's page adds nothing to the same link through the proxy.
        if (!offer.address().equals(service.url()) && !service.free()) {
          byAddress.putIfAbsent(offer.address(), service);
        }
      } else if ((service.packageId() != null || service.type().claimsFulltext())
          && !first.url().equals(service.url())) {
        kept.add(offer);
        byAddress.put(service.url(), service);
      } else if (service.packageId() != null) {
        left.add(
            Exclusion.of(
                service,
                Exclusion.Reason.DUPLICATE,
                Phrase.of("excluded.duplicate", first.name()),
                true));
      }
    }

    return new Ranking(kept, Collections.unmodifiableList(left), narrowed);
  }

  List<Service> services() {
    List<Service> services = new ArrayList<>(offers.size());
    for (Offer offer : offers) services.add(offer.service());
    return Collections.unmodifiableList(services);
  }

  /** The best link, if it is a certain copy of the very item and its site is up; else null. */
  @Nullable Service direct() {
    if (offers.isEmpty() || !offers.get(0).onItem()) return null;
    Service best = offers.get(0).service();
    return best.type().claimsFulltext() && best.certain() && best.outage() == null ? best : null;
  }
}
