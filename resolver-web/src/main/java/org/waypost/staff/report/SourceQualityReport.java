package org.waypost.staff.report;

import static java.util.stream.Collectors.joining;
import static org.waypost.staff.report.DisplayTable.percent;
import static org.waypost.staff.report.DisplayTable.row;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waypost.staff.usage.Completeness;
import org.waypost.staff.usage.CounterKind;
import org.waypost.staff.usage.StoredCounts;
import org.waypost.text.Phrase;
import org.waypost.text.Text;
import org.waypost.text.Wording;

/** How complete each database's OpenURLs are, and which repairs they need. */
public record SourceQualityReport(String from, String to, List<Source> sources) implements Report {
  /**
   * One {@code sid}.
   *
   * @param fields how many of its requests had each field
   * @param findings how many had each finding, the commonest first
   */
  public record Source(
      String name,
      long requests,
      long withFulltext,
      Map<String, Long> fields,
      Map<String, Long> findings) {}

  private record Repair(Source source, String code, long requests) {}

  private static final List<String> FIELDS =
      Stream.of(Completeness.values()).map(Text::key).toList();

  static SourceQualityReport of(ReportPeriod period) {
    Map<String, Map<String, Long>> fields = bySource(period.lines(CounterKind.FIELD));
    Map<String, Map<String, Long>> findings = bySource(period.lines(CounterKind.FINDING));
    return new SourceQualityReport(
        period.from().toString(),
        period.to().toString(),
        NamedCounts.of(period.lines(CounterKind.SOURCE)).stream()
            .map(
                each ->
                    new Source(
                        each.name(),
                        each.requests(),
                        each.withFulltext(),
                        fields.getOrDefault(each.name(), Map.of()),
                        findings.getOrDefault(each.name(), Map.of())))
            .toList());
  }

  private static Map<String, Map<String, Long>> bySource(List<StoredCounts.Line> lines) {
    Map<String, Map<String, Long>> all = new HashMap<>();
    for (StoredCounts.Line line : lines) {
      if (line.detail().isEmpty()) {
        continue;
      }
      all.computeIfAbsent(line.name(), unused -> new LinkedHashMap<>())
          .put(Text.lower(line.detail()), line.counts().requests());
    }
    return all;
  }

  @Override
  public Phrase summary() {
    return Phrase.of("report.sources.summary", sources.size());
  }

  @Override
  public ReportChart chart(Wording words) {
    return ReportChart.ranking(
        "column.requests",
        "column.fulltext",
        sources.stream()
            .map(
                each ->
                    new ReportChart.Bar(
                        NamedCounts.shown(each.name(), words),
                        each.requests(),
                        each.withFulltext())));
  }

  @Override
  public List<DisplayTable> tables(Wording words) {
    List<Repair> repairs =
        sources.stream()
            .flatMap(
                source ->
                    source.findings().entrySet().stream()
                        .map(each -> new Repair(source, each.getKey(), each.getValue())))
            .toList();
    return List.of(
        DisplayTable.of(
            "completeness",
            FIELDS.stream()
                .map(field -> " has-" + field)
                .collect(joining("", "source requests", "")),
            sources,
            each ->
                Stream.concat(
                        Stream.of(NamedCounts.shown(each.name(), words), each.requests()),
                        FIELDS.stream()
                            .map(
                                field ->
                                    percent(
                                        each.fields().getOrDefault(field, 0L), each.requests())))
                    .map(DisplayTable.Cell::of)
                    .toList()),
        DisplayTable.of(
            "repairs",
            "source finding meaning requests percent",
            repairs,
            each ->
                row(
                    NamedCounts.shown(each.source().name(), words),
                    DisplayTable.Cell.styled(each.code(), DisplayTable.Style.SHORT),
                    meaning(each.code(), words),
                    each.requests(),
                    percent(each.requests(), each.source().requests()))));
  }

  /** The finding's message, with dots where a request's own values would stand. */
  private static String meaning(String code, Wording words) {
    String key = "finding." + code;
    return words.keys().contains(key)
        ? words.say(key, "…", "…", "…", "…").replaceFirst("^…$", "")
        : "";
  }
}
