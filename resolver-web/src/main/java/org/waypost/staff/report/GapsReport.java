package org.waypost.staff.report;

import static org.waypost.staff.report.DisplayTable.row;

import java.util.List;
import org.waypost.staff.usage.CounterKind;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;
import org.waypost.titles.index.TitleIndex;

/**
 * The most wanted titles for which there was no full text.
 *
 * @param titles those that are not held
 * @param uncovered those that are held, but not online for what was asked
 */
public record GapsReport(
    String from, String to, List<TitleCounts> titles, List<TitleCounts> uncovered)
    implements Report {
  static GapsReport of(ReportPeriod period, TitleIndex index) {
    return new GapsReport(
        period.from().toString(),
        period.to().toString(),
        TitleCounts.of(period.lines(CounterKind.UNHELD), index),
        TitleCounts.of(period.lines(CounterKind.UNCOVERED), index));
  }

  @Override
  public Phrase summary() {
    return Phrase.of(
        "report.gaps.summary",
        titles.size(),
        titles.stream().mapToLong(TitleCounts::requests).sum());
  }

  @Override
  public ReportChart chart(Wording words) {
    return ReportChart.ranking(
        "column.requests",
        "column.clicks",
        titles.stream()
            .map(each -> new ReportChart.Bar(each.label(), each.requests(), each.clicks())));
  }

  @Override
  public List<DisplayTable> tables(Wording words) {
    return List.of(table("unheld", titles), table("uncovered", uncovered));
  }

  private static DisplayTable table(String key, List<TitleCounts> lines) {
    return DisplayTable.of(
        key,
        "title numbers requests clicks",
        lines,
        each -> row(each.title(), each.numbers(), each.requests(), each.clicks()));
  }
}
