package org.waypost.web.api;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.PartialDate;
import org.waypost.holdings.Coverage;
import org.waypost.holdings.Edge;
import org.waypost.holdings.Embargo;
import org.waypost.xml.XmlWriter;

/** A copy's coverage as SFX words it. The statements stay English, because clients parse them. */
final class SfxCoverage {
  private SfxCoverage() {}

  /** The runs are in order. They share one statement, because some clients read only the first. */
  static void write(XmlWriter xml, List<Coverage> runs) {
    String range =
        runs.stream()
            .map(run -> statement("from", run.from()) + statement("until", run.to()))
            .filter(each -> !each.isEmpty())
            .collect(Collectors.joining(". Available"));
    Embargo.Wall withheld =
        runs.stream()
            .flatMap(run -> Stream.ofNullable(run.embargo().withheld()))
            .findFirst()
            .orElse(null);
    Embargo.Wall recent =
        runs.stream()
            .flatMap(run -> Stream.ofNullable(run.embargo().recent()))
            .findFirst()
            .orElse(null);
    xml.open("coverage").open("coverage_text");
    xml.open("threshold_text")
        .leaf("coverage_statement", range.isEmpty() ? null : "Available" + range)
        .close();
    xml.open("embargo_text")
        .leaf("embargo_statement", statement(withheld, "not available"))
        .leaf("embargo_statement", statement(recent, "available"))
        .close()
        .close();
    for (Coverage run : runs) {
      edge(xml, "from", run.from());
      edge(xml, "to", run.to());
    }
    wall(xml, withheld, "not_available");
    wall(xml, recent, "available");
    xml.close();
  }

  private static String statement(String word, @Nullable Edge edge) {
    if (edge == null) return "";
    return " "
        + word
        + (edge.date() == null ? "" : " " + edge.date().toString().replace('-', '/'))
        + (edge.volume() == null ? "" : " volume: " + edge.volume())
        + (edge.issue() == null ? "" : " issue: " + edge.issue());
  }

  private static @Nullable String statement(Embargo.@Nullable Wall wall, String availability) {
    return wall == null
        ? null
        : "Most recent " + wall.length() + " " + unit(wall) + "(s) " + availability;
  }

  private static String unit(Embargo.Wall wall) {
    return switch (wall.unit()) {
      case 'Y' -> "year";
      case 'M' -> "month";
      default -> "day";
    };
  }

  private static void edge(XmlWriter xml, String name, @Nullable Edge edge) {
    if (edge == null) return;
    PartialDate date = edge.date();
    xml.open(name);
    if (date != null) {
      xml.leaf("year", date.year())
          .leaf("month", twoDigits(date.month()))
          .leaf("day", twoDigits(date.day()));
    }
    xml.leaf("volume", edge.volume()).leaf("issue", edge.issue()).close();
  }

  private static @Nullable String twoDigits(int part) {
    return part == 0 ? null : (part < 10 ? "0" : "") + part;
  }

  private static void wall(XmlWriter xml, Embargo.@Nullable Wall wall, String availability) {
    if (wall == null) return;
    int days = wall.length() * (wall.unit() == 'Y' ? 365 : wall.unit() == 'M' ? 30 : 1);
    xml.open("embargo")
        .leaf("availability", availability)
        .leaf(unit(wall), wall.unit() == 'D' ? null : wall.length())
        .leaf("days", days)
        .close();
  }
}
