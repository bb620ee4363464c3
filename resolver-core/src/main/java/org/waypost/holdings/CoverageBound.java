package org.waypost.holdings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.text.Phrase;

/**
 * The first or the last issue of a run.
 *
 * @param inward 1 for a first issue, where later is inside, and -1 for a last
 * @param dates every date that the cell may mean, earliest first
 */
record CoverageBound(
    int inward, List<PartialDate> dates, @Nullable Numbering volume, @Nullable Numbering issue) {
  /** Stands for a date that cannot be read, and so may be any. */
  static final List<PartialDate> ANY_DATE =
      List.of(PartialDate.ofYear(1000), PartialDate.ofYear(2999));

  enum Side {
    INSIDE,
    OUTSIDE,
    UNKNOWN
  }

  /** Where in a journal a citation points. */
  record Position(
      @Nullable PartialDate date, @Nullable Numbering volume, @Nullable Numbering issue) {}

  @Nullable Edge edge() {
    PartialDate date = dates.size() == 1 ? dates.get(0) : PartialDate.asFarAsValid(year(), 0, 0);
    if (hasYearAsVolume()) {
      return new Edge(
          date != null ? date : PartialDate.ofYear(requireNonNull(volume).first()), null, issue);
    }
    return date == null && volume == null ? null : new Edge(date, volume, issue);
  }

  boolean isOpen() {
    return dates.isEmpty() && volume == null;
  }

  /** The year, if every reading of the date agrees on it; else 0. */
  int year() {
    return dates.isEmpty() || dates.get(0).year() != dates.get(dates.size() - 1).year()
        ? 0
        : dates.get(0).year();
  }

  /** As {@link #year}, or else the year that stands in the volume's column. */
  int statedYear() {
    return dates.isEmpty() && hasYearAsVolume() ? requireNonNull(volume).first() : year();
  }

  /** Volume 1850 of a series that appeared in 2000 is a volume, and no year. */
  private boolean hasYearAsVolume() {
    return volume != null
        && isYear(volume)
        && (year() == 0 || Math.abs(year() - volume.first()) <= 2);
  }

  /** Whether it has both a year and a volume to count from. */
  boolean isNumbered() {
    return volume != null && year() > 0 && !isYear(volume);
  }

  /** Whether counting one volume a year from this issue leads to about that volume in that year. */
  boolean leadsTo(Numbering cited, int citedYear) {
    if (volume == null || !isNumbered()) return false;
    return Math.abs((cited.first() - volume.first()) - (citedYear - year())) <= 1;
  }

  /** Which side the citation is on. Volumes alone say nothing if the numbering started afresh. */
  Side place(Position cited, boolean numberingRestarts) {
    if (isOpen()) return Side.INSIDE;
    if (cited.date() != null && !dates.isEmpty()) {
      Side side = place(cited, cited.date(), dates.get(0));
      if (dates.size() == 1 || side == place(cited, cited.date(), dates.get(dates.size() - 1))) {
        return side;
      }
    }
    if (dates.isEmpty() && isVeryFirst()) return Side.INSIDE;
    return numberingRestarts ? Side.UNKNOWN : byNumbers(cited, false);
  }

  private Side place(Position cited, PartialDate date, PartialDate bound) {
    if (date.year() != bound.year()) return side((date.year() - bound.year()) * inward > 0);
    Side side = byNumbers(cited, true);
    if (side != Side.UNKNOWN) return side;
    // The first of the month is how an issue of that month is dated.
    PartialDate edge = bound.day() == 1 ? new PartialDate(bound.year(), bound.month(), 0) : bound;
    if (inward > 0
        ? date.lastDay().isBefore(edge.firstDay())
        : date.firstDay().isAfter(edge.lastDay())) {
      return Side.OUTSIDE;
    }
    boolean within =
        inward > 0
            ? !date.firstDay().isBefore(edge.firstDay())
            : !date.lastDay().isAfter(edge.lastDay());
    return within || isVeryFirst() ? Side.INSIDE : Side.UNKNOWN;
  }

  private Side byNumbers(Position cited, boolean sameYear) {
    Numbering citedVolume = cited.volume();
    if (volume != null) {
      if (citedVolume == null || isYear(volume) != isYear(citedVolume)) return Side.UNKNOWN;
      int difference = difference(citedVolume, volume);
      if (difference != 0) return side(difference > 0);
      if (issue == null || (inward > 0 && issue.first() <= 1)) return Side.INSIDE;
    } else if (!sameYear) {
      return Side.UNKNOWN;
    }
    return issue == null || cited.issue() == null
        ? Side.UNKNOWN
        : side(difference(cited.issue(), issue) >= 0);
  }

  /** How far the cited number lies inside this bound's; 0 if it is at the edge. */
  private int difference(Numbering cited, Numbering bound) {
    return inward > 0 ? cited.last() - bound.first() : bound.last() - cited.first();
  }

  private boolean isVeryFirst() {
    return inward > 0
        && volume != null
        && volume.first() <= 1
        && (issue == null || issue.first() <= 1);
  }

  private static boolean isYear(Numbering volume) {
    return volume.first() >= 1800 && volume.first() < 2100;
  }

  private static Side side(boolean inside) {
    return inside ? Side.INSIDE : Side.OUTSIDE;
  }

  /** As short as a coverage line needs: the year, or failing that the volume. */
  Phrase brief() {
    if (year() > 0) return Phrase.of("bound.date", year());
    if (hasYearAsVolume()) return Phrase.of("bound.date", requireNonNull(volume).first());
    return volume != null ? Phrase.of("bound.volume", volume) : Phrase.of("bound.unknown");
  }

  /** With all that is known, to say why a citation falls outside. */
  Phrase full() {
    if (hasYearAsVolume()) {
      return dates.size() == 1 ? Phrase.of("bound.date", dates.get(0)) : brief();
    }
    if (year() == 0) {
      return volume != null && issue != null
          ? Phrase.of("bound.volume-issue", volume, issue)
          : brief();
    }
    if (volume == null) return Phrase.of("bound.date", dates.size() == 1 ? dates.get(0) : year());
    return Phrase.of(
        "bound.dated",
        issue == null
            ? Phrase.of("bound.volume", volume)
            : Phrase.of("bound.volume-issue", volume, issue),
        year());
  }
}
