package org.waypost.staff.report;

import java.util.List;
import org.waypost.staff.usage.CounterKey;
import org.waypost.staff.usage.StoredCounts;
import org.waypost.text.Wording;

/** The counts of a day, channel, source or target. */
public record NamedCounts(String name, long requests, long withFulltext, long clicks) {
  static List<NamedCounts> of(List<StoredCounts.Line> lines) {
    return lines.stream()
        .map(
            line ->
                new NamedCounts(
                    line.name(),
                    line.counts().requests(),
                    line.counts().withFulltext(),
                    line.counts().clicks()))
        .toList();
  }

  /** A name as people read it. */
  static String shown(String name, Wording words) {
    return name.equals(CounterKey.OTHERS)
        ? words.say("report.others")
        : name.isEmpty() ? words.say("report.unnamed") : name;
  }
}
