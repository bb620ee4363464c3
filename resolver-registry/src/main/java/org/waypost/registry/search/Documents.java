package org.waypost.registry.search;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;
import org.waypost.citation.Isbn;
import org.waypost.citation.Numbering;
import org.waypost.citation.PartialDate;
import org.waypost.registry.record.Article;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Keys;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Sets;
import org.waypost.registry.record.Value;
import org.waypost.registry.search.Search.Filter;
import org.waypost.text.Text;

/** What the index holds of a record, and the queries that find it. No text is query syntax. */
final class Documents {
  /** Raise it when documents change, so that indexes are built again. */
  static final String VERSION = "2";

  static final String NUMBER = "number";

  /** The order of the index itself, so that the newest are found without reading the rest. */
  static final Sort NEWEST = new Sort(new SortField(NUMBER, SortField.Type.LONG, true));

  private static final String ALL = "all";
  private static final String PLACE = "place";
  private static final int MOST_WORDS = 30;
  private static final int LONGEST_TEXT = 500;
  private static final QueryBuilder QUERIES = new QueryBuilder(Words.ASKED);

  private Documents() {}

  static Term key(Item item) {
    return new Term("key", Long.toString(item.number()));
  }

  static Document of(Item item) {
    Metadata metadata = item.metadata();
    Document document = new Document();
    document.add(new StringField("key", key(item).text(), Store.NO));
    document.add(new NumericDocValuesField(NUMBER, item.number()));
    document.add(new SortedDocValuesField(PLACE, new BytesRef(place(metadata))));
    for (Value value : metadata.values()) {
      text(document, value.element(), value.text());
      value
          .affiliations()
          .forEach(
              affiliation -> document.add(new TextField(ALL, Words.folded(affiliation), Store.NO)));
      // Said twice more, a title weighs more than an abstract, at no cost to a search.
      if (value.element() == Element.TITLE) {
        document.add(new TextField(ALL, (Words.folded(value.text()) + " ").repeat(2), Store.NO));
      }
      if (value.element() == Element.CREATOR) filter(document, Filter.AUTHOR, value.text());
    }
    for (String name : List.of(item.id(), item.origin(), metadata.doi())) {
      text(document, Element.IDENTIFIER, name);
    }
    metadata.isbns().forEach(isbn -> text(document, Element.IDENTIFIER, isbn.toString()));
    metadata.categories().forEach(category -> text(document, Element.SUBJECT, category));
    Sets.of(item).forEach(set -> filter(document, Filter.COLLECTION, set.name()));
    metadata
        .categories()
        .forEach(
            category ->
                Sets.path(category).forEach(set -> filter(document, Filter.CATEGORY, set.name())));
    filter(document, Filter.REGISTRANT, item.registrant());
    Article article = metadata.article();
    if (article != null) {
      text(
          document,
          Element.SOURCE,
          article.journal() + " " + article.issn() + " " + article.eissn());
      article
          .issns()
          .forEach(issn -> text(document, Element.SOURCE, issn.toString().replace("-", "")));
      Stream.of(article.journal(), article.issn(), article.eissn())
          .forEach(name -> filter(document, Filter.JOURNAL, name));
      JournalIssue issue = JournalIssue.of(item);
      if (issue != null) filter(document, Filter.JOURNAL, issue.journal());
      filter(document, Filter.VOLUME, article.volume());
      filter(document, Filter.ISSUE, article.issue());
    }
    // So that a date of the Republic is found by its Western year.
    PartialDate date = metadata.date();
    if (date != null && !metadata.first(Element.DATE).startsWith(date.toString())) {
      text(document, Element.DATE, date.toString());
    }
    return document;
  }

  private static void text(Document document, Element element, String text) {
    if (text.isEmpty()) return;
    String folded = Words.folded(text);
    document.add(new TextField(element.key(), folded, Store.NO));
    document.add(new TextField(ALL, folded, Store.NO));
  }

  private static void filter(Document document, Filter filter, String text) {
    if (!text.isEmpty()) document.add(new StringField(filter.name(), term(filter, text), Store.NO));
  }

  private static String term(Filter filter, String text) {
    String term =
        switch (filter) {
          case COLLECTION, CATEGORY -> Sets.spec(text);
          case AUTHOR ->
              Text.isAscii(Words.folded(text))
                  ? Words.runs(text).stream().sorted().collect(Collectors.joining(" "))
                  : String.join("", Words.runs(text));
          case JOURNAL -> Keys.folded(text);
          case VOLUME, ISSUE -> Keys.number(text);
          case REGISTRANT -> text;
        };
    return term.substring(0, Math.min(term.length(), 2000));
  }

  /** Sorts the latest issue first, and within it by page. */
  private static String place(Metadata metadata) {
    PartialDate date = metadata.date();
    Article article = metadata.article();
    String year = falling(date == null ? "" : Integer.toString(date.year()));
    if (article == null) return year + "~";
    return year
        + falling(article.volume())
        + falling(article.issue())
        + Long.toHexString(Keys.folded(article.journalName()).hashCode())
        + " "
        + JournalIssue.sortable(article.firstPage());
  }

  private static String falling(String numbered) {
    Numbering number = Numbering.parse(numbered);
    return Long.toString(9_000_000_000L - (number == null ? 0 : number.first()));
  }

  static Query query(Search search) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    search
        .filters()
        .forEach(
            (filter, text) ->
                query.add(
                    new TermQuery(new Term(filter.name(), term(filter, text))), Occur.FILTER));
    if (!search.hasWords()) return query.add(new MatchAllDocsQuery(), Occur.FILTER).build();
    Occur each = search.any() ? Occur.SHOULD : Occur.MUST;
    BooleanQuery.Builder words = new BooleanQuery.Builder();
    if (!search.text().isEmpty()) words.add(words(ALL, search.text(), each), each);
    search.elements().forEach((element, text) -> words.add(words(element.key(), text, each), each));
    return query.add(words.build(), Occur.MUST).build();
  }

  /** OR in capitals gives alternatives; AND in capitals says what holds anyway. */
  private static Query words(String field, String asked, Occur each) {
    Isbn isbn = Metadata.isbnIn(asked);
    String text =
        isbn != null
                && isbn.hasValidCheckDigit()
                && (field.equals(ALL) || field.equals("identifier"))
            ? isbn.toString()
            : asked.substring(0, Math.min(asked.length(), LONGEST_TEXT));
    BooleanQuery.Builder alternatives = new BooleanQuery.Builder();
    int count = 0;
    for (String alternative : text.replace(" AND ", " ").split(" OR ", MOST_WORDS)) {
      BooleanQuery.Builder words = new BooleanQuery.Builder();
      for (String run : Words.runs(alternative)) {
        Query word = QUERIES.createPhraseQuery(field, run);
        if (word != null && count++ < MOST_WORDS) words.add(word, each);
      }
      alternatives.add(words.build(), Occur.SHOULD);
    }
    return count == 0 ? new MatchNoDocsQuery() : alternatives.build();
  }

  /** Null for relevance. */
  static @Nullable Sort sort(Search search) {
    if (search.order() == Search.Order.ISSUE) {
      return new Sort(new SortField(PLACE, SortField.Type.STRING));
    }
    return search.order() == Search.Order.RELEVANCE && search.hasWords() ? null : NEWEST;
  }
}
