package org.waypost.titles;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.waypost.citation.Issn;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.holdings.YearRange;
import org.waypost.text.Phrase;

/**
 * One title of the list, with all its rows taken together.
 *
 * @param number the title's number in the index
 * @param online the years that are online, in as few runs as possible
 * @param coverage the online and the print years in one statement
 */
public record ListedJournal(
    int number, String title, List<Issn> issns, List<YearRange> online, Phrase coverage) {

  private static final int MOST_ISSNS = 8;

  static ListedJournal of(int number, List<Holding> rows, LocalDate today) {
    List<Holding> print = rows.stream().filter(row -> row.depth() == Depth.PRINT).toList();
    List<Holding> online = rows.stream().filter(row -> row.depth() != Depth.PRINT).toList();
    Phrase coverage = statement("az.online", online, today);
    if (!print.isEmpty()) {
      Phrase shelved = statement("az.print", print, today);
      coverage = online.isEmpty() ? shelved : Phrase.of("az.both", coverage, shelved);
    }
    return new ListedJournal(
        number,
        rows.get(0).title(),
        rows.stream().flatMap(row -> row.allIssns().stream()).distinct().limit(MOST_ISSNS).toList(),
        years(online, today),
        coverage);
  }

  private static Phrase statement(String key, List<Holding> rows, LocalDate today) {
    Phrase years = YearRange.summary(years(rows, today));
    if (years == null && !rows.isEmpty()) years = rows.get(0).coverage().describe(today);
    return Phrase.of(key, requireNonNullElse(years, Phrase.of("az.unstated")));
  }

  private static List<YearRange> years(List<Holding> rows, LocalDate today) {
    return YearRange.merge(
        rows.stream().flatMap(row -> Stream.ofNullable(row.coverage().years(today))).toList());
  }
}
