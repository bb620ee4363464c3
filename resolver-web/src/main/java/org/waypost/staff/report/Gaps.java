package org.waypost.staff.report;

import static org.waypost.staff.report.Table.row;

import java.util.List;
import org.waypost.staff.usage.Kind;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/**
 * The most wanted titles for which there was no full text.
 *
 * @param titles those that are not held
 * @param uncovered those that are held, but not online for what was asked
 */
public record Gaps(String from, String to, List<Title> titles, List<Title> uncovered)
    implements Report {
  static Gaps of(Period period) {
    return new Gaps(
        period.from().toString(),
        period.to().toString(),
        Title.of(period.lines(Kind.UNHELD)),
        Title.of(period.lines(Kind.UNCOVERED)));
  }

  @Override
  public Phrase summary() {
    return Phrase.of(
        "report.gaps.summary", titles.size(), titles.stream().mapToLong(Title::requests).sum());
  }

  @Override
  public Chart chart(Wording words) {
    return Chart.ranking(
        "column.requests",
        "column.clicks",
        titles.stream().map(each -> new Chart.Bar(each.label(), each.requests(), each.clicks())));
  }

  @Override
  public List<Table> tables(Wording words) {
    return List.of(table("unheld", titles), table("uncovered", uncovered));
  }

  private static Table table(String key, List<Title> lines) {
    return Table.of(
        key,
        "title numbers requests clicks",
        lines,
        each -> row(each.title(), each.numbers(), each.requests(), each.clicks()));
  }
}
