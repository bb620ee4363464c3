package org.waypost.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.holdings.Column;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.CoverageVerdict;
import org.waypost.holdings.Depth;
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
  /** A row that the reader is entitled to, and whether it covers the citation. */
  private record Judged(
      HoldingMatch match,
      RowLinker linker,
      @Nullable Coverage coverage,
      CoverageVerdict verdict,
      Copy copy) {}

  private final Citation citation;
  private final @Nullable String referrer;
  private final RequestConditions conditions;
  private final Targets targets;
  private final List<Judged> judged = new ArrayList<>();
  private final Map<Copy.Key, Copy> copies = new HashMap<>();
  private final Map<String, String> outages = new HashMap<>();
  private final List<Exclusion> excluded = new ArrayList<>();
  private final List<YearRange> years = new ArrayList<>();

  HoldingOffers(
      Citation citation, @Nullable String referrer, RequestConditions conditions, Targets targets) {
    this.citation = citation;
    this.referrer = referrer;
    this.conditions = conditions;
    this.targets = targets;
  }

  Offers from(List<HoldingMatch> matches, IndexSearch search) {
    for (HoldingMatch match : SharedIssnCheck.doubted(matches, citation, conditions.embargoDay())) {
      judge(match);
    }
    // Volumes often start afresh under a new title, so only a date can place a citation there.
    if (citation.date() != null) {
      followRenamings(new TitleHistory(search, citation, conditions.embargoDay()));
    }
    return offers(!SharedIssnCheck.isOneTitle(matches));
  }

  private void judge(HoldingMatch match) {
    Terms terms = match.in().terms();
    Holding corrected = match.in().corrections().apply(match.row());
    RowLinker linker =
        new RowLinker(
            requireNonNullElse(corrected, match.row()), terms, targets, conditions.proxy());
    String platform = linker.platform(match.in().id());
    String outage = conditions.outage(terms);
    if (outage != null) outages.putIfAbsent(platform, outage);
    if (corrected == null) {
      exclude(match, linker, Reason.RULE, Phrase.of("excluded.dropped"));
      return;
    }
    if (!terms.isFor(conditions.requester())) {
      exclude(
          match,
          linker,
          Reason.AUDIENCE,
          Phrase.of(
              "excluded.audience",
              terms.audiences().stream().map(Audience::name).collect(Collectors.joining(", "))));
      return;
    }
    LocalDate day = conditions.embargoDay();
    Copy copy =
        copies.computeIfAbsent(
            new Copy.Key(match.title(), platform, linker.type()), unused -> new Copy(day));
    Coverage coverage = linker.row().isBook() ? null : linker.row().coverage();
    if (coverage != null) {
      copy.add(coverage, quality(match, linker));
      YearRange held =
          match.doubt() != null || !linker.type().claimsFulltext() ? null : coverage.years(day);
      if (held != null) years.add(held);
    }
    judged.add(
        new Judged(
            match,
            linker,
            coverage,
            coverage == null ? CoverageVerdict.COVERED : coverage.judge(citation, day),
            copy));
  }

  /** Tries the former or later titles in each package whose own rows begin later or end earlier. */
  private void followRenamings(TitleHistory history) {
    Set<String> answered = new HashSet<>();
    List<Judged> outside = new ArrayList<>();
    for (Judged row : judged) {
      CoverageVerdict.Kind kind = row.verdict.kind();
      if (conditions.anyDate()
          || (kind != CoverageVerdict.Kind.BEFORE_COVERAGE
              && kind != CoverageVerdict.Kind.AFTER_COVERAGE)) {
        answered.add(row.match.in().id());
      } else if (row.match.basis() != HoldingMatch.Basis.ABBREVIATED) {
        outside.add(row);
      }
    }
    Set<String> seen = new HashSet<>();
    for (Judged row : outside) {
      if (answered.contains(row.match.in().id())) continue;
      for (HoldingMatch renamed :
          history.follow(row.match, row.verdict.kind() == CoverageVerdict.Kind.BEFORE_COVERAGE)) {
        if (seen.add(renamed.in().id() + ":" + renamed.row().line())) judge(renamed);
      }
    }
  }

  private Offers offers(boolean severalTitles) {
    List<Offer> offered = new ArrayList<>(judged.size());
    Set<Map.Entry<Copy, String>> linked = new HashSet<>();
    boolean deeperWithDoi = false;
    for (Judged row : judged) {
      Offer offer = isWanted(row) ? offer(row, severalTitles) : null;
      if (offer == null) continue;
      offered.add(offer);
      if (row.copy.hasSeveralRuns()) linked.add(Map.entry(row.copy, row.match.in().id()));
      Target target = row.linker.target();
      deeperWithDoi |=
          target != null
              && row.linker.type().claimsFulltext()
              && !offer.service().level().isPart()
              && target.linksByDoi();
    }
    for (Judged row : judged) {
      // A package's other runs are stated on its link, and so are not said to be left out.
      if (isWanted(row) || linked.contains(Map.entry(row.copy, row.match.in().id()))) continue;
      exclude(
          row.match,
          row.linker,
          Reason.valueOf(row.verdict.kind().name()),
          requireNonNull(row.verdict.why()));
    }
    return new Offers(offered, excluded, years, deeperWithDoi);
  }

  private boolean isWanted(Judged row) {
    return row.verdict.isOffered() || conditions.anyDate();
  }

  private @Nullable Offer offer(Judged judgedRow, boolean severalTitles) {
    HoldingMatch match = judgedRow.match;
    RowLinker linker = judgedRow.linker;
    Terms terms = match.in().terms();
    Holding row = linker.row();
    Coverage coverage = judgedRow.coverage;
    Phrase described = coverage == null ? null : coverage.describe(conditions.embargoDay());
    String note = joined(terms.note(), row.get(Column.NOTES));
    TargetLink link = link(judgedRow);
    if (link == null) {
      exclude(match, linker, Reason.NO_LINK, withoutLink(linker.type(), described, note));
      return null;
    }
    Target target = linker.target();
    Proxy proxy = conditions.proxy();
    String url = linker.isProxied() && proxy != null ? proxy.wrap(link.url()) : link.url();
    Phrase doubt = doubt(match, judgedRow.verdict, row);
    String ownOutage = conditions.outage(terms);
    Service service =
        Service.builder(linker.type(), link.level(), linker.name(match.in().id()), url)
            .target(target == null ? null : target.id())
            .packageId(match.in().id())
            .coverage(described)
            .runs(coverage == null ? List.of() : List.of(coverage))
            .doubt(doubt)
            .heldAs(match.renamed() ? row.title() : null)
            .listedAs(severalTitles || (row.isBook() && doubt != null) ? BookParts.name(row) : null)
            .note(note)
            .outage(
                ownOutage != null || outages.isEmpty()
                    ? ownOutage
                    : outages.get(linker.platform(match.in().id())))
            .free(linker.isFree())
            .proxied(!url.equals(link.url()))
            .row(row)
            .template(link.template())
            .sfxId(terms.sfxId())
            .build();
    return new Offer(
        service,
        terms.priority(),
        link.url(),
        link.level() == Level.wanted(citation, row) && !match.isGuess(),
        held(judgedRow));
  }

  private @Nullable TargetLink link(Judged judgedRow) {
    Holding row = judgedRow.linker.row();
    String own = judgedRow.match.basis() == HoldingMatch.Basis.CHAPTER ? row.url() : null;
    if (own != null) return new TargetLink(Level.CHAPTER, own, "${title_url}");
    Citation cited =
        judgedRow.match.renamed()
            ? citation.toBuilder().set(Tag.TITLE, row.title()).set(Tag.EISSN, null).build()
            : citation;
    // Outside its coverage, a site has the journal but not the article.
    return judgedRow.linker.link(
        judgedRow.verdict.isOffered() ? cited : Citation.builder().genre(Genre.JOURNAL).build(),
        referrer);
  }

  private Offer.Held held(Judged row) {
    Copy.Quality quality = quality(row.match, row.linker);
    boolean inNoIssue = !citation.has(Tag.VOLUME) && !citation.has(Tag.ISSUE);
    Target target = row.linker.target();
    int thisYear = conditions.embargoDay().getYear();
    PartialDate date = citation.date();
    boolean mayLack =
        inNoIssue
            && citation.genre().isPart()
            && row.coverage != null
            && target != null
            && target.isAggregator()
            && (date == null || date.year() >= thisYear - 1 || citation.has(Tag.DOI));
    if (row.coverage == null || date != null || citation.has(Tag.VOLUME)) {
      return new Offer.Held(
          row.copy,
          quality,
          Offer.Reach.ENOUGH,
          Offer.Reach.ENOUGH,
          mayLack,
          !row.verdict.isOffered());
    }
    return new Offer.Held(
        row.copy,
        quality,
        Offer.Reach.of(row.copy.runs(quality).years(), thisYear),
        Offer.Reach.of(
            Stream.ofNullable(row.coverage.years(conditions.embargoDay())).toList(), thisYear),
        mayLack,
        false);
  }

  private static Copy.Quality quality(HoldingMatch match, RowLinker linker) {
    return new Copy.Quality(
        linker.isFree(),
        linker.row().depth() != Depth.SELECTED_ARTICLES && linker.row().depth() != Depth.UNKNOWN,
        match.doubt() == null);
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

  private void exclude(HoldingMatch match, RowLinker linker, Reason reason, Phrase message) {
    excluded.add(
        new Exclusion(
            match.in().id(), linker.name(match.in().id()), linker.type(), reason, message, false));
  }
}
