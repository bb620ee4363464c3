package org.waypost.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waypost.citation.BookName;
import org.waypost.citation.Citation;
import org.waypost.citation.Genre;
import org.waypost.citation.Isbn;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Tag;
import org.waypost.citation.Titles;
import org.waypost.holdings.Column;
import org.waypost.holdings.Holding;
import org.waypost.holdings.KeyKind;

/** Finds the rows of a cited book by its ISBN or its title, and the row of a cited chapter. */
record BookMatcher(Citation citation, IndexSearch search) {
  /** A main title is seldom longer than this. */
  private static final int MOST_WORDS_BEFORE_SUBTITLE = 10;

  List<HoldingMatch> find(boolean byTitle) {
    String title = citation.get(Tag.TITLE);
    Set<Integer> titles = new LinkedHashSet<>();
    for (Isbn isbn : citation.isbns()) titles.addAll(search.titles(KeyKind.keyOf(isbn)));
    List<HoldingMatch> books = new ArrayList<>();
    for (int each : titles) books.addAll(search.rowsOf(each));
    // A review in a journal often comes with the ISBN of the book that it is about.
    if (title != null
        && citation.genre() == Genre.ARTICLE
        && !citation.issns().isEmpty()
        && citation.has(Tag.ISSUE)) {
      books.removeIf(match -> match.row().isBook() && !Titles.areAlike(title, match.row().title()));
    }
    if (title != null && byTitle) books.addAll(byTitle(title, titles));
    List<HoldingMatch> found = BookParts.judged(citation, books, titles);
    return citation.has(Tag.ATITLE)
        ? withChapter(requireNonNull(citation.get(Tag.ATITLE)), found)
        : found;
  }

  private List<HoldingMatch> byTitle(String title, Set<Integer> known) {
    BookName name = BookName.of(title);
    List<HoldingMatch> same = named(title, Stream.of(name.mainKey(), name.workKey()), known);
    if (!same.isEmpty() || !known.isEmpty() || !citation.has(Tag.AULAST)) return same;
    // Catalogues run a title into its subtitle, which the list may lack.
    List<String> words = Titles.words(title);
    return named(
        title,
        IntStream.range(2, Math.min(words.size(), MOST_WORDS_BEFORE_SUBTITLE + 1))
            .mapToObj(end -> Titles.key(String.join(" ", words.subList(0, end)))),
        known);
  }

  /** A row that fits brings the other rows of its book with it, whose lists may say less. */
  private List<HoldingMatch> named(String title, Stream<String> keys, Set<Integer> known) {
    List<HoldingMatch> namesakes =
        keys.distinct()
            .flatMap(key -> search.rows(KeyKind.BOOK_NAME.key(key)).stream())
            .filter(match -> !known.contains(match.title()))
            .toList();
    Map<Integer, HoldingMatch> surest = new LinkedHashMap<>();
    for (HoldingMatch match : BookTitleCheck.same(citation, title, namesakes)) {
      surest.merge(match.title(), match, (first, next) -> next.doubt() == null ? next : first);
    }
    return surest.values().stream()
        .flatMap(
            fit ->
                search.rowsOf(fit.title()).stream()
                    .map(
                        row ->
                            new HoldingMatch(
                                row.in(), row.row(), row.title(), fit.doubt(), fit.basis())))
        .toList();
  }

  /** Puts the cited chapter's own rows before the book's, and leaves out the other chapters. */
  private List<HoldingMatch> withChapter(String chapter, List<HoldingMatch> books) {
    BookName cited = BookName.of(chapter);
    String key = cited.workKey();
    List<HoldingMatch> found = new ArrayList<>();
    for (HoldingMatch match : search.rows(KeyKind.BOOK_NAME.key(key))) {
      Holding row = match.row();
      boolean part = row.isChapter() || !row.get(Column.PARENT_PUBLICATION_TITLE_ID).isEmpty();
      BookName name = BookName.of(row.title());
      if (!part
          || !name.part().equals(cited.part())
          || !(name.workKey().equals(key) || name.mainKey().equals(key))) {
        continue;
      }
      if (isInCitedBook(match, books)) {
        found.add(match.by(HoldingMatch.Basis.CHAPTER));
      } else if (row.isChapter()
          && row.isbns().isEmpty()
          && BookTitleCheck.hasCitedAuthor(citation, row)) {
        found.add(match.by(HoldingMatch.Basis.CHAPTER).doubted("doubt.chapter"));
      }
    }
    Set<Integer> chapters = found.stream().map(HoldingMatch::title).collect(Collectors.toSet());
    for (HoldingMatch book : books) {
      if (!chapters.contains(book.title()) && !BookParts.isChapter(citation, book.row())) {
        found.add(book);
      }
    }
    return found;
  }

  private boolean isInCitedBook(HoldingMatch chapter, List<HoldingMatch> books) {
    String parent = chapter.row().get(Column.PARENT_PUBLICATION_TITLE_ID);
    List<Isbn> isbns = new ArrayList<>(StandardNumbers.in(parent).isbns());
    if (chapter.row().isChapter()) isbns.addAll(chapter.row().allIsbns());
    return !Collections.disjoint(isbns, citation.isbns())
        || books.stream()
            .anyMatch(
                book ->
                    book.doubt() == null
                        && book.title() != chapter.title()
                        && (!Collections.disjoint(isbns, book.row().allIsbns())
                            || (book.in().id().equals(chapter.in().id())
                                && !parent.isEmpty()
                                && parent.equals(book.row().get(Column.TITLE_ID)))));
  }
}
