package org.waypost.staff.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static org.waypost.staff.report.DisplayTable.row;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.waypost.staff.usage.CounterKind;
import org.waypost.staff.usage.Counts;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;
import org.waypost.titles.index.TitleIndex;

/** Requests and clicks by day, source, target and title. */
public record UsageReport(
    String from,
    String to,
    long requests,
    long withFulltext,
    long clicks,
    List<NamedCounts> days,
    List<NamedCounts> sources,
    List<NamedCounts> targets,
    List<TitleCounts> titles,
    List<NamedCounts> channels)
    implements Report {
  private static final String COUNTS = " requests fulltext clicks";
  private static final int FEWEST_DAYS_DRAWN = 30;

  static UsageReport of(ReportPeriod period, TitleIndex index) {
    Counts total = period.total();
    return new UsageReport(
        period.from().toString(),
        period.to().toString(),
        total.requests(),
        total.withFulltext(),
        total.clicks(),
        NamedCounts.of(period.days()),
        NamedCounts.of(period.lines(CounterKind.SOURCE)),
        NamedCounts.of(period.lines(CounterKind.TARGET)),
        TitleCounts.of(
            period.lines(CounterKind.SERVED, CounterKind.UNCOVERED, CounterKind.UNHELD), index),
        NamedCounts.of(period.lines(CounterKind.TOTAL)));
  }

  @Override
  public Phrase summary() {
    return Phrase.of(
        "report.usage.summary",
        requests,
        withFulltext,
        DisplayTable.percent(withFulltext, requests),
        clicks);
  }

  @Override
  public ReportChart chart(Wording words) {
    Map<String, NamedCounts> byDay = days.stream().collect(toMap(NamedCounts::name, day -> day));
    List<ReportChart.Bar> bars = new ArrayList<>();
    if (!days.isEmpty()) {
      LocalDate first = LocalDate.parse(days.get(0).name());
      LocalDate last = LocalDate.parse(days.get(days.size() - 1).name());
      Collections.min(List.of(first, last.minusDays(FEWEST_DAYS_DRAWN - 1)))
          .datesUntil(last.plusDays(1))
          .map(LocalDate::toString)
          .map(day -> byDay.getOrDefault(day, new NamedCounts(day, 0, 0, 0)))
          .forEach(
              day -> bars.add(new ReportChart.Bar(day.name(), day.requests(), day.withFulltext())));
    }
    return new ReportChart("column.requests", "column.fulltext", true, bars);
  }

  @Override
  public List<DisplayTable> tables(Wording words) {
    UnaryOperator<String> shown = name -> NamedCounts.shown(name, words);
    return List.of(
        table(
            "days",
            "day",
            days.stream().sorted(comparing(NamedCounts::name).reversed()).toList(),
            shown),
        table("sources", "source", sources, shown),
        DisplayTable.of(
            "targets",
            "target offered clicks",
            targets,
            each -> row(shown.apply(each.name()), each.requests(), each.clicks())),
        DisplayTable.of(
            "titles",
            "title numbers" + COUNTS,
            titles,
            each ->
                row(
                    each.title(),
                    each.numbers(),
                    each.requests(),
                    each.withFulltext(),
                    each.clicks())),
        table("channels", "channel", channels, name -> words.say("channel." + name)));
  }

  private static DisplayTable table(
      String key, String column, List<NamedCounts> lines, UnaryOperator<String> shown) {
    return DisplayTable.of(
        key,
        column + COUNTS,
        lines,
        each -> row(shown.apply(each.name()), each.requests(), each.withFulltext(), each.clicks()));
  }
}
