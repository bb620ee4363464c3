package org.waypost.holdings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.holdings.CoverageVerdict.Kind;
import org.waypost.text.Phrase;
import org.waypost.text.Text;

/** The run of issues that a row holds, less its embargo. */
public final class Coverage {
  /** What a spreadsheet makes of the double issue 1-2: 01-Feb, Jan-02 or 2016-02-01. */
  private static final Pattern AS_DATE =
      Pattern.compile(
          "([0-9]{1,2})[-.] ?([A-Za-z]{3})|([A-Za-z]{3})-([0-9]{1,2})|[0-9]{4}-([0-9]{2})-([0-9]{2})|([0-9]{1,2})[/.]([0-9]{1,2})[/.][0-9]{4}");

  private static final Set<String> ONGOING =
      Set.of("present", "current", "ongoing", "now", "to present", "9999", "9999-12-31");

  private final CoverageBound first;
  private final CoverageBound last;
  private final Embargo embargo;

  private Coverage(CoverageBound first, CoverageBound last, Embargo embargo) {
    this.first = first;
    this.last = last;
    this.embargo = embargo;
  }

  static Coverage of(Holding row) {
    CoverageBound first =
        new CoverageBound(
            1,
            dates(row, Column.DATE_FIRST_ISSUE_ONLINE),
            numbering(row.get(Column.NUM_FIRST_VOL_ONLINE)),
            numbering(row.get(Column.NUM_FIRST_ISSUE_ONLINE)));
    String lastVolume = row.get(Column.NUM_LAST_VOL_ONLINE);
    CoverageBound last =
        isOngoing(lastVolume) || isOngoing(row.get(Column.DATE_LAST_ISSUE_ONLINE))
            ? new CoverageBound(-1, List.of(), null, null)
            : new CoverageBound(
                -1,
                notBefore(first, dates(row, Column.DATE_LAST_ISSUE_ONLINE)),
                numbering(lastVolume),
                numbering(row.get(Column.NUM_LAST_ISSUE_ONLINE)));
    return new Coverage(
        first, last, requireNonNullElse(Embargo.parse(row.get(Column.EMBARGO_INFO)), Embargo.NONE));
  }

  /** The first issue, or null if the row does not tell. */
  public @Nullable Edge from() {
    return first.edge();
  }

  /** The last issue, or null if the run goes on or the row does not tell. */
  public @Nullable Edge to() {
    return last.edge();
  }

  static boolean isOngoing(String cell) {
    return cell.length() > 2 && (ONGOING.contains(Text.lower(cell)) || cell.endsWith("(present)"));
  }

  private static List<PartialDate> dates(Holding row, Column column) {
    List<PartialDate> dates = row.dates(column);
    return dates.isEmpty() && !row.get(column).isEmpty() ? CoverageBound.ANY_DATE : dates;
  }

  /** A run cannot end before it starts, which settles the century of many a two-digit year. */
  private static List<PartialDate> notBefore(CoverageBound first, List<PartialDate> dates) {
    if (dates.size() < 2 || first.dates().isEmpty() || dates.equals(CoverageBound.ANY_DATE)) {
      return dates;
    }
    List<PartialDate> possible =
        dates.stream()
            .filter(date -> !date.lastDay().isBefore(first.dates().get(0).firstDay()))
            .toList();
    return possible.isEmpty() ? dates : possible;
  }

  private static @Nullable Numbering numbering(String cell) {
    Matcher date = cell.length() < 5 ? null : AS_DATE.matcher(cell);
    if (date == null || !date.matches()) return Numbering.parse(cell);
    int[] numbers =
        IntStream.rangeClosed(1, date.groupCount())
            .mapToObj(date::group)
            .filter(Objects::nonNull)
            .mapToInt(
                part -> Text.isDigits(part) ? Integer.parseInt(part) : PartialDate.monthNamed(part))
            .sorted()
            .toArray();
    return numbers[0] == 0 ? null : new Numbering(numbers[0], numbers[1]);
  }

  CoverageBound first() {
    return first;
  }

  CoverageBound last() {
    return last;
  }

  public Embargo embargo() {
    return embargo;
  }

  public CoverageVerdict judge(Citation citation, LocalDate today) {
    CoverageBound.Position cited =
        new CoverageBound.Position(
            citation.date(),
            Numbering.parse(citation.get(Tag.VOLUME)),
            Numbering.parse(citation.get(Tag.ISSUE)));
    if (cited.date() == null && cited.volume() == null) {
      boolean wholeJournal =
          !citation.genre().isPart()
              && !citation.has(Tag.ISSUE)
              && !citation.has(Tag.VOLUME)
              && !citation.has(Tag.DOI);
      return wholeJournal || citation.genre() == Genre.JOURNAL
          ? CoverageVerdict.COVERED
          : CoverageVerdict.of(Kind.UNCERTAIN, "doubt.unplaced");
    }
    boolean restarts =
        first.volume() != null
            && last.volume() != null
            && first.volume().first() > last.volume().last();
    CoverageBound.Side start = first.place(cited, restarts);
    CoverageBound.Side end = last.place(cited, restarts);
    if (start == CoverageBound.Side.OUTSIDE) {
      return CoverageVerdict.of(Kind.BEFORE_COVERAGE, "excluded.before-coverage", first.full());
    }
    if (end == CoverageBound.Side.OUTSIDE) {
      return CoverageVerdict.of(Kind.AFTER_COVERAGE, "excluded.after-coverage", last.full());
    }
    CoverageVerdict walls = walls(cited.date(), today);
    if (walls.kind() != Kind.COVERED) return walls;
    if (start == CoverageBound.Side.UNKNOWN) {
      return CoverageVerdict.of(Kind.UNCERTAIN, "doubt.start", first.full());
    }
    return end == CoverageBound.Side.UNKNOWN
        ? CoverageVerdict.of(Kind.UNCERTAIN, "doubt.end", last.full())
        : CoverageVerdict.COVERED;
  }

  /** Whether that volume belongs to about that year here, which speaks for a guessed title. */
  public boolean wouldHave(Numbering volume, int year) {
    return first.leadsTo(volume, year) || last.leadsTo(volume, year);
  }

  /** Whether {@link #wouldHave} has anything to go by. */
  public boolean datesItsVolumes() {
    return first.isNumbered() || last.isNumbered();
  }

  /** Whether both date their first volumes, and so differently that they cannot be one journal. */
  public boolean countsOtherwiseThan(Coverage other) {
    return first.isNumbered()
        && other.first.isNumbered()
        && !first.leadsTo(requireNonNull(other.first.volume()), other.first.year());
  }

  /** The first day that is open to a reader today, as far as the row tells. */
  LocalDate firstDay(LocalDate today) {
    LocalDate opens = opens(today);
    if (opens != null) return opens;
    return first.dates().isEmpty()
        ? LocalDate.of(first.statedYear(), 1, 1)
        : first.dates().get(first.dates().size() - 1).firstDay();
  }

  /** The run from this one's first issue to the other's last. */
  Coverage through(Coverage later) {
    return new Coverage(first, later.last, new Embargo(embargo.recent(), later.embargo.withheld()));
  }

  /** The last day that is open to a reader today, as far as the row tells. */
  LocalDate lastDay(LocalDate today) {
    LocalDate closes = closes(today);
    return closes != null
        ? closes
        : !last.dates().isEmpty()
            ? last.dates().get(0).lastDay()
            : last.statedYear() > 0 ? LocalDate.of(last.statedYear(), 12, 31) : LocalDate.MAX;
  }

  private CoverageVerdict walls(@Nullable PartialDate date, LocalDate today) {
    LocalDate opens = opens(today);

    LocalDate closes = closes(today);
    if (date != null && opens != null && date.lastDay().isBefore(opens)) {
      return CoverageVerdict.of(Kind.EMBARGO, "excluded.too-old", opens);
    }
    LocalDate wall = embargo.closes(today);
    if (date != null && wall != null && date.firstDay().isAfter(wall)) {
      return CoverageVerdict.of(Kind.EMBARGO, "excluded.too-new", wall);
    }
    if (opens != null && (date == null || date.firstDay().isBefore(opens))) {
      return CoverageVerdict.of(Kind.UNCERTAIN, "doubt.too-old", opens);
    }
    if (closes != null && (date == null || date.lastDay().isAfter(closes))) {
      return CoverageVerdict.of(Kind.UNCERTAIN, "doubt.too-new", closes);
    }
    return CoverageVerdict.COVERED;
  }

  /** The R wall, unless the run starts after it anyway. */
  private @Nullable LocalDate opens(LocalDate today) {
    LocalDate wall = embargo.opens(today);
    return wall == null || first.dates().isEmpty() || first.dates().get(0).firstDay().isBefore(wall)
        ? wall
        : null;
  }

  /** The P wall, unless the run ends before it anyway. */
  private @Nullable LocalDate closes(LocalDate today) {
    LocalDate wall = embargo.closes(today);
    return wall == null
            || last.dates().isEmpty()
            || last.dates().get(last.dates().size() - 1).lastDay().isAfter(wall)
        ? wall
        : null;
  }

  /** The coverage in a reader's words, or null if the row states none. */
  public @Nullable Phrase describe(LocalDate today) {
    Phrase end = last.brief();
    Phrase run = null;
    LocalDate opens = opens(today);
    if (opens != null && last.year() > 0 && last.year() < opens.getYear()) {
      return Phrase.of("coverage.none");
    }
    if (opens != null) {
      run =
          last.isOpen()
              ? Phrase.of("coverage.only", requireNonNull(embargo.recent()).describe())
              : Phrase.of("coverage.range", opens.getYear(), end);
    } else if (!first.isOpen() && last.isOpen()) {
      run = Phrase.of("coverage.onward", first.brief());
    } else if (!first.isOpen()) {
      run =
          first.year() > 0 && first.year() == last.year()
              ? end
              : Phrase.of("coverage.range", first.brief(), end);
    } else if (!last.isOpen()) {
      run = Phrase.of("coverage.until", end);
    }
    if (closes(today) == null) return run;
    return Phrase.of(
        "coverage.except",
        run != null ? run : Phrase.of("coverage.all"),
        requireNonNull(embargo.withheld()).describe());
  }

  /** The years that are open to a reader today, or null if the row does not tell. */
  public @Nullable YearRange years(LocalDate today) {
    LocalDate opens = opens(today);
    LocalDate closes = closes(today);
    int from = opens != null ? opens.getYear() : first.statedYear();
    int to =
        closes != null ? closes.getYear() : last.isOpen() ? YearRange.ONGOING : last.statedYear();
    return from == 0 || to < from ? null : new YearRange(from, to);
  }
}
