package org.waypost.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.citation.Version;
import org.waypost.holdings.Column;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.CoverageVerdict;
import org.waypost.holdings.Holding;
import org.waypost.holdings.YearRange;
import org.waypost.lookup.OpenAccessCopy;
import org.waypost.policy.Audience;
import org.waypost.policy.Outage;
import org.waypost.policy.Proxy;
import org.waypost.policy.Terms;
import org.waypost.resolve.Exclusion.Reason;
import org.waypost.target.Level;
import org.waypost.target.LinkInputs;
import org.waypost.target.ServiceType;
import org.waypost.target.Target;
import org.waypost.target.TargetLink;
import org.waypost.target.Targets;
import org.waypost.text.Phrase;

/** Turns one citation's matches and the library's services into links, or into reasons for none. */
final class Offers {
  private final Citation citation;
  private final @Nullable String referrer;

  private final Targets targets;
  private final @Nullable Proxy proxy;
  private final RequestConditions conditions;

  final List<Offer> offered = new ArrayList<>();
  final List<Exclusion> excluded = new ArrayList<>();
  final List<YearRange> years = new ArrayList<>();
  boolean deeperWithDoi;

  Offers(
      Citation citation,
      @Nullable String referrer,
      RequestConditions conditions,
      Targets targets,
      @Nullable Proxy proxy) {
    this.citation = citation;
    this.referrer = referrer;
    this.conditions = conditions;
    this.targets = targets;
    this.proxy = proxy == null || proxy.skips(conditions.requester()) ? null : proxy;
  }

  /** Offers or excludes the row, and returns the reason if it was excluded. */
  @Nullable Reason addHolding(HoldingMatch match) {
    Terms terms = match.in().terms();
    Holding corrected = match.in().corrections().apply(match.row());
    RowLinker linker =
        new RowLinker(requireNonNullElse(corrected, match.row()), terms, targets, proxy);
    Holding row = linker.row();
    if (corrected == null) {
      return exclude(match, linker, Reason.RULE, Phrase.of("excluded.dropped"));
    }
    if (!terms.isFor(conditions.requester())) {
      return exclude(
          match,
          linker,
          Reason.AUDIENCE,
          Phrase.of(
              "excluded.audience",
              terms.audiences().stream().map(Audience::name).collect(Collectors.joining(", "))));
    }
    LocalDate embargoDay = conditions.embargoDay();
    Coverage coverage = row.isBook() ? null : row.coverage();
    YearRange held =
        coverage == null || match.doubt() != null || !linker.type().claimsFulltext()
            ? null
            : coverage.years(embargoDay);
    if (held != null) {
      years.add(held);
    }
    CoverageVerdict verdict =
        coverage == null ? CoverageVerdict.COVERED : coverage.judge(citation, embargoDay);
    if (!verdict.isOffered() && !conditions.anyDate()) {
      return exclude(
          match, linker, Reason.valueOf(verdict.kind().name()), requireNonNull(verdict.why()));
    }

    return offer(match, linker, verdict, coverage == null ? null : coverage.describe(embargoDay));
  }

  private @Nullable Reason offer(
      HoldingMatch match, RowLinker linker, CoverageVerdict verdict, @Nullable Phrase described) {
    Terms terms = match.in().terms();
    Holding row = linker.row();
    Citation cited =
        match.renamed()
            ? citation.toBuilder().set(Tag.TITLE, row.title()).set(Tag.EISSN, null).build()
            : citation;
    // Outside its coverage, a site has the journal but not the article.
    TargetLink link =
        linker.link(
            verdict.isOffered() ? cited : Citation.builder().genre(Genre.JOURNAL).build(),
            referrer);

    String note = joined(terms.note(), row.get(Column.NOTES));
    if (link == null) {
      return exclude(match, linker, Reason.NO_LINK, withoutLink(linker.type(), described, note));
    }
    Target target = linker.target();
    String url = linker.isProxied() && proxy != null ? proxy.wrap(link.url()) : link.url();
    Service service =
        new Service(
            linker.type(),
            link.level(),
            linker.name(match.in().id()),
            target == null ? null : target.id(),
            match.in().id(),
            url,
            described,
            doubt(match, verdict, row),
            match.renamed() ? row.title() : null,
            note,
            outage(terms),
            linker.isFree(),
            null,
            !url.equals(link.url()),
            row,
            link.template());
    deeperWithDoi |=
        target != null
            && linker.type().claimsFulltext()
            && !link.level().isPart()
            && target.linksByDoi();
    offered.add(
        new Offer(
            service,
            terms.priority(),
            link.url(),
            link.level() == Level.wanted(citation, row)
                && match.basis() != HoldingMatch.Basis.ABBREVIATED));
    return null;
  }

  private static Phrase withoutLink(
      ServiceType type, @Nullable Phrase coverage, @Nullable String note) {
    if (type != ServiceType.PRINT) {
      return Phrase.of("excluded.no-link");
    }
    Phrase shelved =
        coverage == null ? Phrase.of("print.held") : Phrase.of("print.held-for", coverage);
    return note == null ? shelved : Phrase.of("print.noted", shelved, note);
  }

  private static @Nullable Phrase doubt(HoldingMatch match, CoverageVerdict verdict, Holding row) {
    if (match.doubt() != null) {
      return match.doubt();
    }
    if (verdict.why() != null) {
      return verdict.why();
    }
    return switch (row.depth()) {
      case SELECTED_ARTICLES -> Phrase.of("doubt.selected");
      case UNKNOWN -> Phrase.of("doubt.depth");
      default -> null;
    };
  }

  private static @Nullable String joined(@Nullable String ours, String theirs) {
    if (theirs.isEmpty()) {
      return ours;
    }
    return ours == null ? theirs : ours + " " + theirs;
  }

  private Reason exclude(HoldingMatch match, RowLinker linker, Reason reason, Phrase message) {
    excluded.add(
        new Exclusion(
            match.in().id(), linker.name(match.in().id()), linker.type(), reason, message, false));
    return reason;
  }

  void addService(Terms terms) {
    Target target = requireNonNull(terms.target());
    TargetLink link =
        terms.isFor(conditions.requester())
            ? target.link(new LinkInputs(citation, null, referrer, terms.settings()))
            : null;
    if (link == null) {
      return;
    }
    // Without a holding, nothing says that the reader may open what is there.
    ServiceType type =
        target.type() == ServiceType.FULLTEXT ? ServiceType.PUBLISHER : target.type();
    if (link.level() == Level.SEARCH && type.claimsFulltext()) {
      type = ServiceType.SEARCH;
    }
    String url =
        terms.proxied() && proxy != null && !target.isFree() ? proxy.wrap(link.url()) : link.url();
    Service service =
        new Service(
            type,
            link.level(),
            requireNonNullElse(terms.name(), target.name()),
            target.id(),
            null,
            url,
            null,
            null,
            null,
            terms.note(),
            outage(terms),
            target.isFree(),
            target.version(),
            !url.equals(link.url()),
            null,
            link.template());
    // A preprint is the thing itself only to someone who asked for no journal's version.
    boolean onItem =
        link.level().isPart()
            && citation.issns().isEmpty()
            && (citation.genre() == Genre.PREPRINT || !citation.has(Tag.TITLE));
    offered.add(new Offer(service, terms.priority(), link.url(), onItem));
  }

  void addOwn(Service service) {
    offered.add(
        new Offer(service, 0, service.url(), service.level() == Level.wanted(citation, null)));
  }

  void addOpenCopy(OpenAccessCopy copy) {
    Level wanted = Level.wanted(citation, null);
    Service service =
        new Service(
            ServiceType.OPEN_ACCESS,
            wanted,
            copy.site(),
            null,
            null,
            copy.url(),
            null,
            null,
            null,
            null,
            null,
            true,
            copy.version(),
            false,
            null,
            null);
    offered.add(new Offer(service, 0, copy.url(), copy.version() == Version.PUBLISHED));
  }

  private @Nullable String outage(Terms terms) {
    Outage outage = terms.outage();
    return outage != null && outage.isOn(conditions.today()) ? outage.message() : null;
  }
}
