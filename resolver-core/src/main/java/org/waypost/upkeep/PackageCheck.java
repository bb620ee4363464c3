package org.waypost.upkeep;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.config.KnowledgeBase;
import org.waypost.holdings.Holding;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.KbartCellCheck;
import org.waypost.holdings.Problem;
import org.waypost.policy.Correction;
import org.waypost.resolve.HoldingsPackage;
import org.waypost.resolve.RowLinker;
import org.waypost.target.Target;
import org.waypost.target.TargetLink;
import org.waypost.upkeep.CheckReport.PackageReport;

/** Goes through one package's rows: their cells, their corrections, and how deep they link. */
final class PackageCheck {
  private static final Citation BOOK = Citation.builder().genre(Genre.BOOK).build();
  private static final Citation ARTICLE =
      Citation.builder()
          .genre(Genre.ARTICLE)
          .date(PartialDate.ofYear(2000))
          .set(Tag.ATITLE, "Title")
          .set(Tag.VOLUME, "1")
          .set(Tag.ISSUE, "1")
          .set(Tag.SPAGE, "1")
          .build();

  private final KnowledgeBase base;
  private final HoldingsPackage checked;
  private final KbartCellCheck cells;
  private final Set<Correction> used = new HashSet<>();

  /** Each target that the rows lead to, with an article that has one of its DOIs. */
  private final Map<Target, Citation> targets = new LinkedHashMap<>();

  private int journals;
  private int deepWithDoi;
  private int deepWithoutDoi;
  private int unlinked;

  PackageCheck(KnowledgeBase base, HoldingsPackage checked, LocalDate today, int mostValues) {
    this.base = base;
    this.checked = checked;
    this.cells = new KbartCellCheck(checked.holdings().file(), today, mostValues);
  }

  PackageReport run(List<Problem> problems) {
    Holdings holdings = checked.holdings();
    holdings.stream().forEach(this::row);
    problems.addAll(holdings.warnings());
    problems.addAll(cells.finish());
    for (Target target : targets.keySet()) {
      String lack = target.lack(checked.terms().settings());
      if (lack != null) {
        problems.add(
            Problem.warning(
                holdings.file(),
                0,
                "some rows link only to home pages, because "
                    + lack
                    + " to this package in waypost.yaml"));
      }
    }
    problems.addAll(ConfigurationCheck.unusedSettings(checked.terms(), targets.keySet()));
    for (Correction correction : checked.corrections().all()) {
      if (!used.contains(correction)) {
        problems.add(
            Problem.warning(
                correction.place(),
                "this correction fits no row of " + holdings.file() + "; correct or remove it"));
      }
    }
    return new PackageReport(
        checked.id(), holdings.size(), journals, deepWithDoi, deepWithoutDoi, unlinked);
  }

  private void row(Holding listed) {
    used.addAll(checked.corrections().of(listed));
    Holding row = checked.corrections().apply(listed);
    if (row == null) return;
    RowLinker linker =
        new RowLinker(
            row, checked.terms(), base.setup().targets(), base.settings().policy().proxy());
    Target target = linker.target();
    Citation withDoi =
        target == null ? ARTICLE : targets.computeIfAbsent(target, PackageCheck::articleOn);
    TargetLink link = linker.link(row.isBook() ? BOOK : withDoi, null);
    cells.check(row, link != null);
    if (link == null) unlinked++;
    if (row.isBook()) return;
    journals++;
    if (isDeep(link)) deepWithDoi++;
    if (isDeep(linker.link(ARTICLE, null))) deepWithoutDoi++;
  }

  private static Citation articleOn(Target target) {
    return ARTICLE.toBuilder().set(Tag.DOI, target.typicalDoi()).build();
  }

  private static boolean isDeep(@Nullable TargetLink link) {
    return link != null && link.level().isPart();
  }
}
