package org.waypost.titles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waypost.citation.Abbreviation;
import org.waypost.citation.Issn;
import org.waypost.citation.Titles;
import org.waypost.holdings.Depth;
import org.waypost.holdings.Holding;
import org.waypost.resolve.HoldingsPackage;

/** Gathers the rows of all packages into titles. Journals that only share a name stay apart. */
final class TitleGrouping {
  /** More namesakes than this are a fault of the file, and are not told apart. */
  private static final int MOST_NAMESAKES = 50;

  private static final Pattern BRACKETS = Pattern.compile("(?<=.)(?:, The)? ?[(\\[].*");

  private record Keyed(String key, TitleEntry.Row row) {}

  private record Read(TitleEntry.Row at, Holding row) {}

  private static final class Title {
    final String name;
    final Set<Issn> issns = new LinkedHashSet<>();
    final List<TitleEntry.Row> rows = new ArrayList<>();

    String subtitle = "";

    /** Those of a longer form of the title, by which it must be found too. */
    String otherWords = "";

    Title(String name) {
      this.name = name;
    }

    /** Lists that give one ISSN each often give the two of one journal: they are complementary. */
    boolean takes(Holding row, boolean complementary) {
      if (Collections.disjoint(issns, row.issns())) {
        return (issns.isEmpty() || row.issns().isEmpty() || complementary)
            && Titles.key(name).equals(Titles.key(row.title()));
      }
      // The sections of a journal may share an ISSN, but not a subtitle.
      String theirs = subtitleOf(row);
      return theirs.equals(subtitle)
          || ((theirs.isEmpty() || subtitle.isEmpty()) && issns.containsAll(row.issns()));
    }

    void add(Holding row, TitleEntry.Row at) {
      if (subtitle.isEmpty()) subtitle = subtitleOf(row);
      if (name.length() < row.title().length()) {
        otherWords = " " + String.join(" ", Titles.words(row.title()));
      }
      issns.addAll(row.issns());
      rows.add(at);
    }
  }

  private final List<HoldingsPackage> packages;
  private final List<TitleEntry> entries = new ArrayList<>();

  private TitleGrouping(List<HoldingsPackage> packages) {
    this.packages = packages;
  }

  /** All titles, in filing order. */
  static List<TitleEntry> of(List<HoldingsPackage> packages) {
    return new TitleGrouping(packages).gather();
  }

  private List<TitleEntry> gather() {
    List<Keyed> rows = new ArrayList<>();
    for (int i = 0; i < packages.size(); i++) {
      int inPackage = i;
      packages
          .get(i)
          .holdings()
          .serials()
          .forEach(
              number -> {
                Holding row = packages.get(inPackage).row(number);
                String key =
                    row == null || row.depth() == Depth.ABSTRACTS
                        ? ""
                        : Titles.mainKey(unbracketed(row));
                if (!key.isEmpty()) rows.add(new Keyed(key, new TitleEntry.Row(inPackage, number)));
              });
    }
    rows.sort(Comparator.comparing(Keyed::key));
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end < rows.size() && rows.get(end).key().equals(rows.get(start).key())) continue;
      namesakes(rows.subList(start, end).stream().map(Keyed::row).toList());
      start = end;
    }
    entries.sort(Comparator.comparing(TitleEntry::words));
    return List.copyOf(entries);
  }

  private void namesakes(List<TitleEntry.Row> rows) {
    List<Title> titles = new ArrayList<>();
    // A row with both ISSNs goes first, since it joins the rows that have one each.
    for (Read each :
        rows.stream()
            .map(at -> new Read(at, at.in(packages)))
            .sorted(Comparator.comparingInt(read -> -read.row().issns().size()))
            .toList()) {
      Holding row = each.row();
      Title title =
          titles.subList(Math.max(0, titles.size() - MOST_NAMESAKES), titles.size()).stream()
              .filter(known -> known.takes(row, isOtherHalf(known, row)))
              .findFirst()
              .orElse(null);
      if (title == null) {
        title = new Title(row.title());
        titles.add(title);
      }
      title.add(row, each.at());
    }
    for (Title title : titles) {
      String numbers = title.issns.stream().map(issn -> " #" + issn).collect(Collectors.joining());
      entries.add(
          new TitleEntry(
              " "
                  + String.join(" ", Titles.filingWords(title.name))
                  + " | "
                  + Abbreviation.initialsOf(title.name)
                  + numbers
                  + title.otherWords,
              List.copyOf(title.rows)));
    }
  }

  private boolean isOtherHalf(Title title, Holding row) {
    return title.issns.size() == 1
        && row.issns().size() == 1
        && (title.rows.get(0).in(packages).onlineIssn() == null) != (row.onlineIssn() == null);
  }

  /** Lists add a place, a former name or a remark in brackets. */
  private static String unbracketed(Holding row) {
    String title = row.title();
    if (title.indexOf('(') < 0 && title.indexOf('[') < 0) return title;
    return BRACKETS.matcher(title).replaceFirst("");
  }

  private static String subtitleOf(Holding row) {
    String title = unbracketed(row);
    return title.indexOf(':') < 0 ? "" : Titles.key(title.substring(title.indexOf(':')));
  }
}
