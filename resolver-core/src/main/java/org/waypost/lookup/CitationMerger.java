package org.waypost.lookup;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.FindingCode;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.net.FetchFailure;
import org.waypost.openurl.ContextObject;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/**
 * Fills a citation's gaps from look-up results. The source's own values win, and then the earliest
 * result.
 */
final class CitationMerger {
  private static final Set<Tag> AUTHOR = EnumSet.of(Tag.AULAST, Tag.AUFIRST, Tag.AUINIT);
  private static final Set<Tag> PAGES = EnumSet.of(Tag.EPAGE, Tag.PAGES);

  private final Set<Tag> foreign = EnumSet.noneOf(Tag.class);
  private final List<Finding> findings = new ArrayList<>();
  private final List<OpenAccessCopy> copies = new ArrayList<>();
  private Citation citation;
  private boolean genreIsOpen;
  private boolean doiIsVouchedFor;
  private boolean retracted;
  private boolean pending;

  CitationMerger(ContextObject object) {
    citation = object.citation();
    genreIsOpen = citation.genre() == Genre.UNKNOWN || Finding.genreWasInferred(object.findings());
  }

  /** Merges a call's answer. A call that has not finished counts as failed. */
  void add(Provider provider, CompletableFuture<LookupAnswer> call) {
    Tag identifier = provider.profile().identifier();
    LookupService.Role role = provider.profile().role();
    LookupAnswer answer = call.getNow(null);
    if (answer == null) answer = LookupAnswer.failed(provider, FetchFailure.LATE.reason());
    pending |= answer.isFailure();
    if (answer.problem() != null && !findings.contains(answer.problem())) {
      findings.add(answer.problem());
    }
    WorkRecord work = answer.work();
    if (work == null || foreign.contains(identifier)) return;

    // Two answers are not checked for a mismatch: a preprint, which is often renamed on
    // publication, and free copies of a DOI that its registry has confirmed.
    boolean judged =
        role != LookupService.Role.PREPRINTS
            && !(role == LookupService.Role.FREE_COPIES && doiIsVouchedFor);
    if (judged && new CitationComparison(citation, work.citation()).isAnotherWork()) {
      foreign.add(identifier);
      findings.add(
          Finding.of(
                  FindingCode.LOOKUP_CONFLICT,
                  Phrase.of("identifier." + identifier.key()),
                  provider.title(),
                  Text.excerpt(requireNonNullElse(work.citation().ownTitle(), "…")))
              .on(identifier.key()));
      return;
    }
    doiIsVouchedFor |= identifier == Tag.DOI;
    retracted |= work.retracted();
    copies.addAll(work.copies());
    Citation filled = filled(work.citation());
    if (!filled.equals(citation)) {
      findings.add(Finding.of(FindingCode.LOOKUP_COMPLETED, provider.title()));
    }
    citation = filled;
  }

  private Citation filled(Citation found) {
    Citation.Builder filled = citation.toBuilder();
    // A chapter that is cited by its book's DOI stays a chapter.
    boolean sameKind = !citation.has(Tag.ATITLE) || found.has(Tag.ATITLE);
    if (genreIsOpen && sameKind && found.genre() != Genre.UNKNOWN) filled.genre(found.genre());
    genreIsOpen = false;
    boolean samePage =
        !citation.has(Tag.SPAGE) || Objects.equals(citation.get(Tag.SPAGE), found.get(Tag.SPAGE));
    found
        .tags()
        .forEach(
            (tag, value) -> {
              boolean clashes =
                  (AUTHOR.contains(tag) && citation.has(Tag.AULAST))
                      || (PAGES.contains(tag) && !samePage);
              if (!clashes) filled.fill(tag, value);
            });
    // Most sources send only the first author.
    String surname = Titles.key(requireNonNullElse(citation.get(Tag.AULAST), ""));
    if (citation.authors().size() <= 1
        && (surname.isEmpty()
            || surname.equals(Titles.key(requireNonNullElse(found.get(Tag.AULAST), ""))))) {
      found.authors().stream().skip(citation.authors().size()).forEach(filled::author);
    }
    if (citation.date() == null) filled.date(found.date());
    found.issns().forEach(filled::issn);
    found.isbns().forEach(filled::isbn);
    return filled.build();
  }

  CompletedCitation finish() {
    return new CompletedCitation(
        citation,
        Collections.unmodifiableSet(foreign),
        List.copyOf(findings),
        List.copyOf(copies),
        retracted,
        pending);
  }
}
