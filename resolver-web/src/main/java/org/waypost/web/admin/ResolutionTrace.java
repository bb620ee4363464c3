package org.waypost.web.admin;

import static java.util.stream.Collectors.joining;
import static org.waypost.staff.report.DisplayTable.row;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.waypost.citation.Citation;
import org.waypost.holdings.Holding;
import org.waypost.resolve.HoldingMatch;
import org.waypost.resolve.Resolution;
import org.waypost.staff.report.DisplayTable;
import org.waypost.staff.report.DisplayTable.Cell;
import org.waypost.staff.report.DisplayTable.Style;
import org.waypost.text.Phrase;
import org.waypost.text.Text;
import org.waypost.web.page.Menu;
import org.waypost.web.page.PageContext;

/** The steps of one resolution, as tables for the link debugger. */
public record ResolutionTrace(
    PageContext page, LocalDate day, Resolution resolution, List<HoldingMatch> matches) {
  public Menu menu() {
    return Menu.of(resolution, page.words(), "", false);
  }

  public List<DisplayTable> steps() {
    Map<String, String> read = fields(resolution.asked());
    Map<String, String> added = fields(resolution.citation());
    added.entrySet().removeAll(read.entrySet());
    read.put("version", resolution.context().version());
    if (resolution.context().referrer() != null) {
      read.put("sid", resolution.context().referrer());
    }
    if (!resolution.context().serviceTypes().isEmpty()) {
      read.put("svc", String.join(", ", resolution.context().serviceTypes()));
    }
    List<List<Cell>> lookedUp = new ArrayList<>(findings(true));
    lookedUp.addAll(rows(added));
    if (page.setup().settings().lookups().services().isEmpty()) {
      lookedUp.add(row("", page.say("debugger.no-lookups")));
    }
    return List.of(
        new DisplayTable("read", List.of("field", "value"), rows(read)),
        new DisplayTable("repaired", List.of("finding", "meaning"), findings(false)),
        new DisplayTable("looked-up", List.of("field", "value"), lookedUp),
        DisplayTable.of(
            "matched", "package line title numbers basis coverage", matches, this::match),
        DisplayTable.of(
            "left-out",
            "package name reason meaning",
            resolution.excluded(),
            each ->
                row(
                    each.packageId(),
                    each.name(),
                    Cell.styled(Text.key(each.reason()), Style.SHORT),
                    page.say(each.message()))));
  }

  private List<Cell> match(HoldingMatch match) {
    Holding row = match.row();
    Phrase coverage = row.isBook() ? null : row.coverage().describe(day);
    return row(
        match.in().id(),
        row.line(),
        row.title(),
        Stream.concat(row.issns().stream(), row.isbns().stream())
            .map(Object::toString)
            .collect(joining(" ")),
        match.doubt() != null
            ? page.say(match.doubt())
            : page.say("basis." + Text.key(match.basis())),
        coverage == null ? "" : page.say(coverage));
  }

  private List<List<Cell>> findings(boolean ofLookups) {
    return resolution.findings().stream()
        .filter(each -> each.kind().isFromLookup() == ofLookups)
        .map(each -> row(Cell.styled(each.code(), Style.SHORT), page.say(each.message())))
        .toList();
  }

  private static List<List<Cell>> rows(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(each -> row(Cell.styled(each.getKey(), Style.SHORT), each.getValue()))
        .toList();
  }

  private static Map<String, String> fields(Citation citation) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("genre", citation.genre().key());
    citation.tags().forEach((tag, value) -> fields.put(tag.key(), value));
    fields.put("date", Objects.toString(citation.date(), ""));
    fields.put("issn", listed(citation.issns()));
    fields.put("isbn", listed(citation.isbns()));
    fields.put("au", listed(citation.authors()));
    fields.put("id", listed(citation.otherIdentifiers()));
    fields.values().removeIf(String::isEmpty);
    return fields;
  }

  private static String listed(List<?> values) {
    return values.stream().map(Object::toString).collect(joining("; "));
  }
}
