package org.waypost.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.holdings.Column;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.CoverageVerdict;
import org.waypost.holdings.Holding;
import org.waypost.holdings.YearRange;
import org.waypost.policy.Audience;
import org.waypost.policy.Proxy;
import org.waypost.policy.Terms;
import org.waypost.resolve.Exclusion.Reason;
import org.waypost.target.Level;
import org.waypost.target.ServiceType;
import org.waypost.target.Target;
import org.waypost.target.TargetLink;
import org.waypost.target.Targets;
import org.waypost.text.Phrase;

/** Turns the rows that hold a cited title into links, or into reasons why they give none. */
final class HoldingOffers {
  private final Citation citation;
  private final @Nullable String referrer;
  private final Targets targets;
  private final @Nullable Proxy proxy;
  private final RequestConditions conditions;
  private final List<Offer> offered = new ArrayList<>();
  private final List<Exclusion> excluded = new ArrayList<>();
  private final List<YearRange> years = new ArrayList<>();
  private boolean deeperWithDoi;

  HoldingOffers(
      Citation citation, @Nullable String referrer, RequestConditions conditions, Targets targets) {
    this.citation = citation;
    this.referrer = referrer;
    this.conditions = conditions;
    this.targets = targets;
    this.proxy = conditions.proxy();
  }

  Offers from(List<HoldingMatch> matches) {
    LocalDate day = conditions.embargoDay();
    List<HoldingMatch> renamed = new ArrayList<>();
    Set<String> answered = new HashSet<>();
    for (HoldingMatch match : SharedIssnCheck.doubted(matches, citation, day)) {
      Reason reason = add(match);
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
        add(match);
      }
    }

    return new Offers(offered, excluded, years, deeperWithDoi);
  }

  /** Offers or excludes the row, and returns the reason if it was excluded. */
  private @Nullable Reason add(HoldingMatch match) {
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
        Service.builder(linker.type(), link.level(), linker.name(match.in().id()), url)
            .target(target == null ? null : target.id())
            .packageId(match.in().id())
            .coverage(described)
            .doubt(doubt(match, verdict, row))
            .heldAs(match.renamed() ? row.title() : null)
            .note(note)
            .outage(conditions.outage(terms))
            .free(linker.isFree())
            .proxied(!url.equals(link.url()))
            .row(row)
            .template(link.template())
            .build();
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
}
