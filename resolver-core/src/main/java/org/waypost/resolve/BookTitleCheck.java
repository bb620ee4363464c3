package org.waypost.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.BookName;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.PartialDate;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;

/**
 * Tells the cited book from its namesakes. Many books share a title, so a title is never enough.
 */
final class BookTitleCheck {
  private enum Agreement {
    YES,
    UNKNOWN,
    NO
  }

  /** Fewer words than this make a title such as "Introduction to Modern Physics". */
  private static final int WORDS_IN_RARE_TITLE = 6;

  private BookTitleCheck() {}

  /** Those of the rows with a like title that are, or may well be, the cited book. */
  static List<HoldingMatch> same(Citation citation, String title, List<HoldingMatch> namesakes) {
    BookName cited = BookName.of(title);
    boolean rare = isRare(title);
    boolean oneAuthor = rare && hasOneAuthor(namesakes);
    List<HoldingMatch> same = new ArrayList<>();
    for (HoldingMatch match : namesakes) {
      Holding row = match.row();
      if (!citation.isbns().isEmpty() && !row.isbns().isEmpty()) continue;
      Agreement author = author(citation, row);
      Agreement year = year(citation.date(), row);
      List<BookName> held = row.allTitles().stream().map(BookName::of).toList();
      boolean wholeTitle = held.stream().anyMatch(name -> name.workKey().equals(cited.workKey()));
      boolean oneLacksSubtitle =
          held.stream()
              .anyMatch(
                  name ->
                      name.mainKey().equals(cited.workKey())
                          || name.workKey().equals(cited.mainKey()));
      if (author == Agreement.NO || (!wholeTitle && author != Agreement.YES)) continue;
      if (!wholeTitle && !oneLacksSubtitle) {
        // Without a colon, nothing shows that the rest of the cited title is only a subtitle.
        if (held.stream().anyMatch(name -> cited.workKey().startsWith(name.workKey()))) {
          same.add(match.doubted("doubt.qualifier", row.title()));
        }
      } else if (citation.genre() == Genre.DISSERTATION) {
        if (author == Agreement.YES && year == Agreement.YES) {
          same.add(match.doubted("doubt.dissertation"));
        }
      } else if (author == Agreement.YES) {
        same.add(year == Agreement.NO ? match.doubted("doubt.edition") : match);
      } else if (year == Agreement.YES) {
        same.add(rare ? match : match.doubted("doubt.title-and-year"));
      } else if (year == Agreement.UNKNOWN && oneAuthor) {
        same.add(match.doubted("doubt.title-only"));
      }
    }
    return same;
  }

  private static boolean isRare(String title) {
    return Titles.words(title).size() >= WORDS_IN_RARE_TITLE
        || title.codePoints().filter(Character::isIdeographic).count() >= 8;
  }

  private static boolean hasOneAuthor(List<HoldingMatch> rows) {
    return rows.stream()
            .map(match -> Titles.key(match.row().get(Column.FIRST_AUTHOR)))
            .filter(name -> !name.isEmpty())
            .distinct()
            .limit(2)
            .count()
        <= 1;
  }

  static boolean hasCitedAuthor(Citation citation, Holding row) {
    return author(citation, row) == Agreement.YES;
  }

  static boolean hasCitedYear(Citation citation, Holding row) {
    return year(citation.date(), row) == Agreement.YES;
  }

  private static Agreement author(Citation citation, Holding row) {
    List<String> surname = Titles.words(requireNonNullElse(citation.get(Tag.AULAST), ""));
    List<String> held =
        Titles.words(row.get(Column.FIRST_AUTHOR) + " " + row.get(Column.FIRST_EDITOR));
    if (surname.isEmpty() || held.isEmpty()) return Agreement.UNKNOWN;
    String last = surname.get(surname.size() - 1);
    // Chinese names are written without a space after the surname.
    boolean unspaced = Character.isIdeographic(last.codePointAt(0));
    if (held.stream()
        .anyMatch(
            word ->
                unspaced ? word.startsWith(last) || last.startsWith(word) : word.equals(last))) {
      return Agreement.YES;
    }
    // A chapter's author need not be the book's editor.
    return citation.genre().isPart() && row.get(Column.FIRST_AUTHOR).isEmpty()
        ? Agreement.UNKNOWN
        : Agreement.NO;
  }

  private static Agreement year(@Nullable PartialDate cited, Holding row) {
    List<PartialDate> printed = row.dates(Column.DATE_MONOGRAPH_PUBLISHED_PRINT);
    List<PartialDate> dates =
        printed.isEmpty() ? row.dates(Column.DATE_MONOGRAPH_PUBLISHED_ONLINE) : printed;
    if (cited == null) return Agreement.UNKNOWN;
    // A book often bears the year after the one in which it came out.
    if (dates.stream().anyMatch(date -> Math.abs(date.year() - cited.year()) <= 1)) {
      return Agreement.YES;
    }
    return printed.isEmpty() ? Agreement.UNKNOWN : Agreement.NO;
  }
}
