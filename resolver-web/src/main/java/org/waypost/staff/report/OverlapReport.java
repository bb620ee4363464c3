package org.waypost.staff.report;

import static java.util.Comparator.comparingLong;
import static org.waypost.staff.report.DisplayTable.row;

import java.util.List;
import org.waypost.text.Phrase;
import org.waypost.text.Wording;

/**
 * How far the packages' full text repeats itself.
 *
 * @param titles those of the packages that were asked about
 */
public record OverlapReport(List<Share> packages, List<Pair> pairs, List<Listed> titles)
    implements Report {
  /**
   * One package against all others.
   *
   * @param uniqueTitles those that no other has
   * @param coveredTitles those of which the others have every year
   * @param years its journals' years, added up
   */
  public record Share(
      String id, long titles, long uniqueTitles, long coveredTitles, long years, long uniqueYears) {
    Share plus(Share more) {
      return new Share(
          id,
          titles + more.titles,
          uniqueTitles + more.uniqueTitles,
          coveredTitles + more.coveredTitles,
          years + more.years,
          uniqueYears + more.uniqueYears);
    }
  }

  /** How much of one package another has too. */
  public record Pair(
      String id, String other, long sharedTitles, long coveredTitles, long sharedYears) {
    Pair plus(Pair more) {
      return new Pair(
          id,
          other,
          sharedTitles + more.sharedTitles,
          coveredTitles + more.coveredTitles,
          sharedYears + more.sharedYears);
    }
  }

  /** A title of a package, with its years as runs such as {@code 1990-1999}. */
  public record Listed(
      String id,
      String title,
      List<String> numbers,
      List<String> years,
      List<String> uniqueYears,
      List<String> alsoIn) {}

  @Override
  public Phrase summary() {
    return Phrase.of(
        "report.overlap.summary",
        packages.size(),
        packages.stream()
            .filter(each -> each.titles() > 0 && each.coveredTitles() == each.titles())
            .count());
  }

  @Override
  public ReportChart chart(Wording words) {
    return ReportChart.ranking(
        "column.titles",
        "column.unique-titles",
        packages.stream()
            .sorted(comparingLong(Share::titles).reversed())
            .map(each -> new ReportChart.Bar(each.id(), each.titles(), each.uniqueTitles())));
  }

  @Override
  public List<DisplayTable> tables(Wording words) {
    DisplayTable all =
        DisplayTable.of(
            "overlap",
            "package titles unique-titles partly-covered covered-titles years unique-years",
            packages,
            each ->
                row(
                    each.id(),
                    each.titles(),
                    each.uniqueTitles(),
                    each.titles() - each.uniqueTitles() - each.coveredTitles(),
                    each.coveredTitles(),
                    each.years(),
                    each.uniqueYears()));
    DisplayTable twos =
        DisplayTable.of(
            "pairs",
            "package other-package shared-titles covered-titles shared-years",
            pairs,
            each ->
                row(
                    each.id(),
                    each.other(),
                    each.sharedTitles(),
                    each.coveredTitles(),
                    each.sharedYears()));
    if (titles.isEmpty()) {
      return List.of(all, twos);
    }
    return List.of(
        DisplayTable.of(
            "package-titles",
            "package title numbers years unique-years also-in",
            titles,
            each ->
                row(
                    each.id(),
                    each.title(),
                    String.join(" ", each.numbers()),
                    String.join(", ", each.years()),
                    String.join(", ", each.uniqueYears()),
                    String.join(", ", each.alsoIn()))),
        all,
        twos);
  }
}
