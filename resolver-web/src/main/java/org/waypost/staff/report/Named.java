package org.waypost.staff.report;

import java.util.List;
import org.waypost.staff.usage.Key;
import org.waypost.staff.usage.Tallies;
import org.waypost.text.Wording;

/** The counts of a day, channel, source or target. */
public record Named(String name, long requests, long withFulltext, long clicks) {
  static List<Named> of(List<Tallies.Line> lines) {
    return lines.stream()
        .map(
            line ->
                new Named(
                    line.name(),
                    line.counts().requests(),
                    line.counts().withFulltext(),
                    line.counts().clicks()))
        .toList();
  }

  /** A name as people read it. */
  static String shown(String name, Wording words) {
    return name.equals(Key.OTHERS)
        ? words.say("report.others")
        : name.isEmpty() ? words.say("report.unnamed") : name;
  }
}
