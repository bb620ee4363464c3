package org.waypost.staff.report;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.config.KnowledgeBase;
import org.waypost.staff.StaffStore;

/**
 * What a report is asked.
 *
 * @param packages those to cancel for {@code whatif}, or to list the titles of for {@code overlap}
 */
public record ReportRequest(Topic topic, LocalDate from, LocalDate to, Set<String> packages) {
  /** The reports. */
  public enum Topic {
    USAGE,
    GAPS,
    SOURCES,
    OVERLAP,
    WHATIF
  }

  /** Without a start, the year that ends with {@code to}, which is today if it is not given. */
  public static ReportRequest of(
      Topic topic, @Nullable LocalDate from, @Nullable LocalDate to, Collection<String> packages) {
    LocalDate end = requireNonNullElse(to, LocalDate.now(ZoneId.systemDefault()));
    return new ReportRequest(
        topic,
        requireNonNullElse(from, end.minusYears(1).plusDays(1)),
        end,
        new TreeSet<>(packages));
  }

  public Report answer(StaffStore store, Supplier<KnowledgeBase> base) {
    ReportPeriod period = new ReportPeriod(store, from, to);
    return switch (topic) {
      case USAGE -> UsageReport.of(period, base.get().index());
      case GAPS -> GapsReport.of(period, base.get().index());
      case SOURCES -> SourceQualityReport.of(period);
      case OVERLAP -> new OverlapCalculator(base.get(), packages).report();
      case WHATIF -> WhatIfReport.of(period, packages);
    };
  }

  /** The packages that are held, or that gave full text within the period. */
  public SortedSet<String> knownPackages(StaffStore store, Stream<String> held) {
    return Stream.concat(
            held,
            WhatIfReport.of(new ReportPeriod(store, from, to), Set.of()).packages().stream()
                .map(WhatIfReport.Share::id))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
