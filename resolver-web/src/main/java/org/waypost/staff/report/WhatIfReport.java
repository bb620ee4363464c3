package org.waypost.staff.report;

import static java.util.Comparator.comparingLong;
import static org.waypost.staff.report.DisplayTable.row;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waypost.staff.usage.CounterKey;
import org.waypost.staff.usage.CounterKind;
import org.waypost.staff.usage.Counts;
import org.waypost.staff.usage.StoredCounts;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/**
 * What cancelling packages would have cost, by the copies that each request had when it was made.
 *
 * @param requestsLost those that would have had no full text
 * @param requestsLeftUncertain those that had a certain copy, and would have had only uncertain
 *     ones
 */
public record WhatIfReport(
    String from,
    String to,
    Set<String> dropped,
    long requests,
    long withFulltext,
    long requestsLost,
    long requestsLeftUncertain,
    List<Share> packages)
    implements Report {
  /**
   * One package, were it the only one to go.
   *
   * @param requests those for which it had full text
   */
  public record Share(String id, long requests, long requestsLost) {}

  static WhatIfReport of(ReportPeriod period, Set<String> dropped) {
    long lost = 0;
    long uncertain = 0;
    Map<String, Share> shares = new TreeMap<>();
    for (StoredCounts.Line line : period.lines(CounterKind.PACKAGES)) {
      if (line.name().equals(CounterKey.OTHERS)) {
        continue;
      }
      long requests = line.counts().requests();
      List<String> certain = ids(line.name());
      List<String> all = Stream.concat(certain.stream(), ids(line.detail()).stream()).toList();
      if (dropped.containsAll(all)) {
        lost += requests;
      } else if (!certain.isEmpty() && dropped.containsAll(certain)) {
        uncertain += requests;
      }
      for (String id : all) {
        shares.merge(
            id,
            new Share(id, requests, all.size() == 1 ? requests : 0),
            (a, b) -> new Share(id, a.requests + b.requests, a.requestsLost + b.requestsLost));
      }
    }
    shares.remove(CounterKind.NO_PACKAGE);
    Counts total = period.total();
    return new WhatIfReport(
        period.from().toString(),
        period.to().toString(),
        dropped,
        total.requests(),
        total.withFulltext(),
        lost,
        uncertain,
        shares.values().stream().sorted(comparingLong(Share::requests).reversed()).toList());
  }

  private static List<String> ids(String listed) {
    return listed.isEmpty() ? List.of() : List.of(listed.split("/", -1));
  }

  @Override
  public Phrase summary() {
    return dropped.isEmpty()
        ? Phrase.of("report.whatif.choose")
        : Phrase.of(
            "report.whatif.summary",
            String.join(", ", dropped),
            requestsLost,
            withFulltext,
            requestsLeftUncertain);
  }

  @Override
  public ReportChart chart(Wording words) {
    return ReportChart.ranking(
        "column.fulltext",
        "column.lost",
        packages.stream()
            .map(each -> new ReportChart.Bar(each.id(), each.requests(), each.requestsLost())));
  }

  @Override
  public List<DisplayTable> tables(Wording words) {
    DisplayTable alone =
        DisplayTable.of(
            "alone",
            "package fulltext lost",
            packages,
            each -> row(each.id(), each.requests(), each.requestsLost()));
    return dropped.isEmpty()
        ? List.of(alone)
        : List.of(
            DisplayTable.of(
                "together",
                "package lost left-uncertain",
                List.of(this),
                all -> row(String.join(", ", dropped), requestsLost, requestsLeftUncertain)),
            alone);
  }
}
