package org.waypost.holdings;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.waypost.text.Text;

/** Where each column stands in one table, found by its name however that is spelt. */
final class KbartHeader {
  private static final Map<Column, String> OTHER_NAMES =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(
                  Column.PUBLICATION_TITLE, "title journaltitle booktitle journal publicationname"),
              Map.entry(
                  Column.PRINT_IDENTIFIER,
                  "issn isbn pissn pisbn printissn printisbn issnprint isbnprint printid"),
              Map.entry(
                  Column.ONLINE_IDENTIFIER,
                  "eissn eisbn onlineissn onlineisbn issnonline isbnonline electronicissn onlineid"),
              Map.entry(
                  Column.DATE_FIRST_ISSUE_ONLINE,
                  "datefirstissue startdate firstdate coveragestart coveragestartdate coveragebegin coveragebegindate startyear firstyear"),
              Map.entry(
                  Column.NUM_FIRST_VOL_ONLINE, "numfirstvolumeonline firstvolume startvolume"),
              Map.entry(Column.NUM_FIRST_ISSUE_ONLINE, "firstissue startissue"),
              Map.entry(
                  Column.DATE_LAST_ISSUE_ONLINE,
                  "datelastissue enddate lastdate coverageend coverageenddate endyear lastyear"),
              Map.entry(Column.NUM_LAST_VOL_ONLINE, "numlastvolumeonline lastvolume endvolume"),
              Map.entry(Column.NUM_LAST_ISSUE_ONLINE, "lastissue endissue"),
              Map.entry(Column.TITLE_URL, "url link"),
              Map.entry(Column.FIRST_AUTHOR, "author"),
              Map.entry(Column.EMBARGO_INFO, "embargo embargoperiod movingwall"),
              Map.entry(Column.OBJECT_ID, "sfxid sfxobjectid"),
              Map.entry(Column.NOTES, "coveragenotes coveragenote"),
              Map.entry(Column.PUBLISHER_NAME, "publisher"),
              Map.entry(Column.PARENT_PUBLICATION_TITLE_ID, "parentpublicationid"),
              Map.entry(Column.PRECEDING_PUBLICATION_TITLE_ID, "precedingpublicationid")));
  private static final LevenshteinDistance MISSPELLING = new LevenshteinDistance(2);

  private static final Pattern OTHER_IDENTIFIER = Pattern.compile("is[sb]n");
  private static final Pattern OTHER_TITLE =
      Pattern.compile(
          "^(?=.*(?:title|name))(?=.*(?:alt|abbr|short|variant|other|parallel|translat))|^(?:abbreviations?|nlmta|medabbr|isoabbr|acronym)$");

  /** Such a column is about another work, or about a publisher. */
  private static final Pattern OF_ANOTHER =
      Pattern.compile(
          "preced|succe|former|previous|later|continu|histor|related|parent|series|publisher|package|collection|author|editor");

  /**
   * Thousands of files may have one header, and working it out takes longer than a small file's
   * rows.
   */
  private static final Cache<List<String>, KbartHeader> KNOWN =
      Caffeine.newBuilder().maximumSize(200).executor(Runnable::run).build();

  private final List<String> cells;
  private final int[] positions = new int[Column.ALL.size()];

  private final List<Integer> otherIdentifiers;
  private final List<Integer> otherTitles;
  private final List<Column> doubled;

  private KbartHeader(List<String> cells) {
    this.cells = cells;
    List<String> names = new ArrayList<>(cells.stream().map(KbartHeader::plain).toList());
    Arrays.fill(positions, -1);
    doubled =
        Column.ALL.stream()
            .filter(column -> Collections.frequency(names, plain(column.key())) > 1)
            .toList();
    // A column under its own name wins over one that only resembles it.
    claim(names, (column, name) -> name.equals(plain(column.key())));
    claim(
        names,
        (column, name) -> List.of(OTHER_NAMES.getOrDefault(column, "-").split(" ")).contains(name));
    claim(
        names,
        (column, name) -> name.length() > 9 && MISSPELLING.apply(name, plain(column.key())) >= 0);
    otherIdentifiers = unclaimed(names, OTHER_IDENTIFIER);
    otherTitles = unclaimed(names, OTHER_TITLE);
  }

  static KbartHeader of(List<String> cells) {
    int length = cells.stream().mapToInt(String::length).sum();
    return length > 5000 ? new KbartHeader(cells) : KNOWN.get(List.copyOf(cells), KbartHeader::new);
  }

  private static List<Integer> unclaimed(List<String> names, Pattern wanted) {
    return IntStream.range(0, names.size())
        .filter(
            i -> wanted.matcher(names.get(i)).find() && !OF_ANOTHER.matcher(names.get(i)).find())
        .boxed()
        .toList();
  }

  private void claim(List<String> names, BiPredicate<Column, String> fits) {
    for (Column column : Column.ALL) {
      for (int i = 0; i < names.size() && !has(column); i++) {
        if (!fits.test(column, names.get(i))) continue;
        positions[column.index()] = i;
        names.set(i, "");
      }
    }
  }

  private static String plain(String name) {
    return Text.lower(Text.excerpt(name)).replaceAll("[^a-z0-9]", "");
  }

  boolean has(Column column) {
    return position(column) >= 0;
  }

  int position(Column column) {
    return positions[column.index()];
  }

  int width() {
    return cells.size();
  }

  boolean isKbart() {
    return Column.ALL.stream().filter(this::has).count() >= 2
        && (has(Column.PUBLICATION_TITLE)
            || has(Column.PRINT_IDENTIFIER)
            || has(Column.ONLINE_IDENTIFIER));
  }

  boolean isRepeatedBy(List<String> row) {
    return row.size() > 1
        && row.get(0).equalsIgnoreCase(cells.get(0))
        && plain(row.get(1)).equals(plain(cells.get(1)))
        && of(row).isKbart();
  }

  /** The headings that name no column. */
  List<String> ignored() {
    return IntStream.range(0, width())
        .filter(i -> IntStream.of(positions).noneMatch(at -> at == i))
        .filter(i -> !otherIdentifiers.contains(i) && !otherTitles.contains(i))
        .mapToObj(cells::get)
        .filter(Text::hasLetterOrDigit)
        .toList();
  }

  /** The columns that the table has twice. */
  List<Column> doubled() {
    return doubled;
  }

  /** The row's cells in KBART's order, tidied, and empty where the row has none. */
  String[] arrange(List<String> row) {
    String[] arranged = new String[positions.length];
    for (int i = 0; i < positions.length; i++) {
      String cell =
          positions[i] < 0 || positions[i] >= row.size() ? "" : Text.clean(row.get(positions[i]));
      arranged[i] = isPlaceholder(cell) && i != Column.PUBLICATION_TITLE.index() ? "" : cell;
    }
    gather(row, otherIdentifiers, Column.OTHER_IDENTIFIERS, arranged);
    gather(row, otherTitles, Column.OTHER_TITLES, arranged);
    unescape(Column.PUBLICATION_TITLE, arranged);
    unescape(Column.OTHER_TITLES, arranged);
    return arranged;
  }

  private static void gather(
      List<String> row, List<Integer> sources, Column column, String[] arranged) {
    for (int i = 0; i < sources.size() && sources.get(i) < row.size(); i++) {
      String cell = Text.clean(row.get(sources.get(i)));
      String before = arranged[column.index()];
      if (!cell.isEmpty() && !isPlaceholder(cell)) {
        arranged[column.index()] = before.isEmpty() ? cell : before + "|" + cell;
      }
    }
  }

  private static void unescape(Column column, String[] arranged) {
    String cell = arranged[column.index()];
    if (cell.indexOf('&') >= 0 && cell.indexOf(';') > 0) {
      arranged[column.index()] = Text.clean(Text.unescapeHtml(cell));
    }
  }

  private static boolean isPlaceholder(String cell) {
    return cell.length() <= 4
        && switch (cell) {
          case "NULL", "null", "n/a", "N/A", "#N/A", "NA", "none", "None", "-", "--", "–" -> true;
          default -> false;
        };
  }
}
