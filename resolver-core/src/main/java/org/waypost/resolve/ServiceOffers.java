package org.waypost.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.citation.Version;
import org.waypost.lookup.OpenAccessCopy;
import org.waypost.policy.Proxy;
import org.waypost.policy.Terms;
import org.waypost.target.Level;
import org.waypost.target.LinkInputs;
import org.waypost.target.ServiceType;
import org.waypost.target.Target;
import org.waypost.target.TargetLink;

/** Makes the links that need no holdings: the library's own objects, free copies and services. */
record ServiceOffers(Citation citation, @Nullable String referrer, RequestConditions conditions) {
  List<Offer> from(List<Service> own, List<OpenAccessCopy> free, List<Terms> services) {
    List<Offer> offers = new ArrayList<>();
    for (Service service : own) {
      offers.add(
          new Offer(service, 0, service.url(), service.level() == Level.wanted(citation, null)));
    }
    for (OpenAccessCopy copy : free) offers.add(freeCopy(copy));
    for (Terms terms : services) {
      Offer offer = terms.isFor(conditions.requester()) ? service(terms) : null;
      if (offer != null) offers.add(offer);
    }
    return offers;
  }

  private Offer freeCopy(OpenAccessCopy copy) {
    Service service =
        Service.builder(
                ServiceType.OPEN_ACCESS, Level.wanted(citation, null), copy.site(), copy.url())
            .free(true)
            .version(copy.version())
            .build();
    return new Offer(service, 0, copy.url(), copy.version() == Version.PUBLISHED);
  }

  private @Nullable Offer service(Terms terms) {
    Target target = requireNonNull(terms.target());
    TargetLink link = target.link(new LinkInputs(citation, null, referrer, terms.settings()));
    if (link == null) return null;
    // Without a holding, nothing says that the reader may open what is there.
    ServiceType type =
        target.type() == ServiceType.FULLTEXT ? ServiceType.PUBLISHER : target.type();
    if (link.level() == Level.SEARCH && type.claimsFulltext()) type = ServiceType.SEARCH;
    Proxy proxy = conditions.proxy();
    String url =
        terms.proxied() && proxy != null && !target.isFree() ? proxy.wrap(link.url()) : link.url();
    Service service =
        Service.builder(type, link.level(), requireNonNullElse(terms.name(), target.name()), url)
            .target(target.id())
            .note(terms.note())
            .outage(conditions.outage(terms))
            .free(target.isFree())
            .version(target.version())
            .proxied(!url.equals(link.url()))
            .template(link.template())
            .build();
    // A preprint is the thing itself only to someone who asked for no journal's version.
    boolean onItem =
        link.level().isPart()
            && citation.issns().isEmpty()
            && (citation.genre() == Genre.PREPRINT || !citation.has(Tag.TITLE));
    return new Offer(service, terms.priority(), link.url(), onItem);
  }
}
