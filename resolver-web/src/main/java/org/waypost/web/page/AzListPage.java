package org.waypost.web.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Issn;
import org.waypost.citation.Tag;
import org.waypost.holdings.YearRange;
import org.waypost.openurl.OpenUrlWriter;
import org.waypost.resolve.Service;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Wording;
import org.waypost.titles.ListedJournal;
import org.waypost.titles.TitleList;

/**
 * One page of the A-to-Z list.
 *
 * @param copies the links of each journal on the page, by its number in the index
 * @param search the query that leads here, less the page's number
 */
public record AzListPage(
    String text,
    String letter,
    String search,
    int number,
    int size,
    TitleList.Found found,
    Map<Integer, List<Service>> copies,
    int thisYear,
    String audience) {
  public static final List<String> LETTERS =
      Stream.concat(
              "ABCDEFGHIJKLMNOPQRSTUVWXYZ".chars().mapToObj(Character::toString),
              Stream.of("0-9", "other"))
          .toList();

  /** One run of years on the timeline, in hundredths of its width. */
  public record Bar(int from, int width) {}

  public int pages() {
    return Math.max(1, (found.total() + size - 1) / size);
  }

  public List<Service> copies(ListedJournal journal) {
    return copies.getOrDefault(journal.number(), List.of());
  }

  /** What a reader should know before following the link, or null. */
  public static @Nullable String notice(Service copy, Wording words) {
    return copy.outage() != null
        ? copy.outage()
        : copy.doubt() == null ? null : words.say(copy.doubt());
  }

  public String keep() {
    return PageContext.keeping(audience);
  }

  public String query(ListedJournal journal) {
    return "sid=waypost:az&genre=journal&title="
        + PercentEncoding.queryValue(journal.title())
        + journal.issns().stream().map(issn -> "&issn=" + issn).collect(Collectors.joining())
        + keep();
  }

  /** All timelines of a page share their scale, which starts at 1950 unless a journal is older. */
  public int firstYear() {
    return found.journals().stream()
            .flatMap(journal -> journal.online().stream())
            .mapToInt(YearRange::from)
            .reduce(1950, Math::min)
        / 50
        * 50;
  }

  public List<Bar> timeline(ListedJournal journal) {
    int first = firstYear();
    int span = thisYear + 1 - first;
    return journal.online().stream()
        .filter(run -> run.from() <= thisYear)
        .map(
            run -> {
              int from = 100 * (run.from() - first) / span;
              return new Bar(
                  from,
                  Math.max(1, 100 * (Math.min(run.to(), thisYear) + 1 - first) / span - from));
            })
        .toList();
  }

  public String issns(ListedJournal journal) {
    return journal.issns().stream().map(Issn::toString).collect(Collectors.joining(" "));
  }

  public String coins(ListedJournal journal) {
    Citation.Builder citation =
        Citation.builder().genre(Genre.JOURNAL).set(Tag.TITLE, journal.title());
    journal.issns().forEach(citation::issn);
    return OpenUrlWriter.version10(citation.build());
  }
}
