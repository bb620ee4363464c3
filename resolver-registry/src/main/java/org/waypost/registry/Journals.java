package org.waypost.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Issn;
import org.waypost.holdings.Holdings;
import org.waypost.holdings.KbartReader;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.RecordKeys;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/** The registry's journals, kept in memory. Immutable. */
public final class Journals {
  static final Journals NONE = new Journals(List.of(), List.of(), null);
  private static final List<String> COLUMNS =
      List.of(
          "publication_title",
          "print_identifier",
          "online_identifier",
          "date_first_issue_online",
          "date_last_issue_online");

  /** A journal with its issues, the oldest first. */
  public record Run(List<JournalIssue> issues) {
    public JournalIssue latest() {
      return issues.get(issues.size() - 1);
    }

    public String key() {
      return latest().journal();
    }

    public String title() {
      return latest().title();
    }

    public List<Issn> issns() {
      return issues.stream().flatMap(issue -> issue.issns().stream()).distinct().toList();
    }

    public int articles() {
      return issues.stream().mapToInt(JournalIssue::articles).sum();
    }

    public String path() {
      return "/journals?journal=" + key();
    }

    public String path(JournalIssue issue) {
      return path()
          + "&volume="
          + PercentEncoding.queryValue(issue.volume())
          + "&issue="
          + PercentEncoding.queryValue(issue.issue());
    }
  }

  private final List<Run> runs;
  private final Map<String, List<Run>> byName = new HashMap<>();
  private final List<List<String>> rows;
  private final @Nullable Holdings holdings;

  private Journals(List<Run> runs, List<List<String>> rows, @Nullable Holdings holdings) {
    this.runs = runs;
    this.rows = rows;
    this.holdings = holdings;
    for (Run run : runs) {
      Stream.concat(Stream.of(run.key()), RecordKeys.journals(run.issns(), run.title()).stream())
          .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(run));
    }
  }

  /**
   * The holdings stay the same object unless they differ, since new ones regather the whole list.
   */
  Journals refreshed(List<JournalIssue> issues) {
    List<Run> next = runs(issues);
    List<List<String>> table =
        Stream.concat(Stream.of(COLUMNS), next.stream().flatMap(Journals::rows)).toList();
    return new Journals(
        next,
        table,
        table.size() == 1
            ? null
            : table.equals(rows) ? holdings : KbartReader.of("registry", table));
  }

  /** The issues' journals, by title. */
  public static List<Run> runs(List<JournalIssue> issues) {
    return issues.stream().collect(Collectors.groupingBy(JournalIssue::journal)).values().stream()
        .map(Run::new)
        .sorted(Comparator.comparing((Run run) -> Text.lower(run.title())).thenComparing(Run::key))
        .toList();
  }

  /** A row for each year that has full text, which the list joins into runs. */
  private static Stream<List<String>> rows(Run run) {
    List<String> issns =
        Stream.concat(run.issns().stream().map(Issn::toString), Stream.of("", "")).toList();
    List<Integer> years =
        run.issues.stream()
            .filter(issue -> issue.online() > 0)
            .map(JournalIssue::year)
            .distinct()
            .sorted()
            .toList();
    return years.stream()
        .filter(year -> year > 0 || years.size() == 1)
        .map(year -> year == 0 ? "" : year.toString())
        .map(year -> List.of(run.title(), issns.get(0), issns.get(1), year, year));
  }

  /** By title. */
  public List<Run> all() {
    return runs;
  }

  /** By its key, or by one of {@link RecordKeys#journals}. */
  public List<Run> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  @Nullable Holdings holdings() {
    return holdings;
  }
}
