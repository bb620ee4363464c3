package org.waypost.staff.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static org.waypost.staff.report.Table.row;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.waypost.staff.usage.Counts;
import org.waypost.staff.usage.Kind;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/** Requests and clicks by day, source, target and title. */
public record Usage(
    String from,
    String to,
    long requests,
    long withFulltext,
    long clicks,
    List<Named> days,
    List<Named> sources,
    List<Named> targets,
    List<Title> titles,
    List<Named> channels)
    implements Report {
  private static final String COUNTS = " requests fulltext clicks";
  private static final int FEWEST_DAYS_DRAWN = 30;

  static Usage of(Period period) {
    Counts total = period.total();
    return new Usage(
        period.from().toString(),
        period.to().toString(),
        total.requests(),
        total.withFulltext(),
        total.clicks(),
        Named.of(period.days()),
        Named.of(period.lines(Kind.SOURCE)),
        Named.of(period.lines(Kind.TARGET)),
        Title.of(period.lines(Kind.SERVED, Kind.UNCOVERED, Kind.UNHELD)),
        Named.of(period.lines(Kind.TOTAL)));
  }

  @Override
  public Phrase summary() {
    return Phrase.of(
        "report.usage.summary",
        requests,
        withFulltext,
        Table.percent(withFulltext, requests),
        clicks);
  }

  @Override
  public Chart chart(Wording words) {
    Map<String, Named> byDay = days.stream().collect(toMap(Named::name, day -> day));
    List<Chart.Bar> bars = new ArrayList<>();
    if (!days.isEmpty()) {
      LocalDate first = LocalDate.parse(days.get(0).name());
      LocalDate last = LocalDate.parse(days.get(days.size() - 1).name());
      Collections.min(List.of(first, last.minusDays(FEWEST_DAYS_DRAWN - 1)))
          .datesUntil(last.plusDays(1))
          .map(LocalDate::toString)
          .map(day -> byDay.getOrDefault(day, new Named(day, 0, 0, 0)))
          .forEach(day -> bars.add(new Chart.Bar(day.name(), day.requests(), day.withFulltext())));
    }
    return new Chart("column.requests", "column.fulltext", true, bars);
  }

  @Override
  public List<Table> tables(Wording words) {
    UnaryOperator<String> shown = name -> Named.shown(name, words);
    return List.of(
        table(
            "days", "day", days.stream().sorted(comparing(Named::name).reversed()).toList(), shown),
        table("sources", "source", sources, shown),
        Table.of(
            "targets",
            "target offered clicks",
            targets,
            each -> row(shown.apply(each.name()), each.requests(), each.clicks())),
        Table.of(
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

  private static Table table(
      String key, String column, List<Named> lines, UnaryOperator<String> shown) {
    return Table.of(
        key,
        column + COUNTS,
        lines,
        each -> row(shown.apply(each.name()), each.requests(), each.withFulltext(), each.clicks()));
  }
}
