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
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.ElementValue;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.RecordKeys;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.search.SearchQuery.Filter;
import org.waypost.text.Text;

/**
 * Builds the Lucene documents for records, and the queries that find them. A reader's text is never
 * parsed as Lucene syntax.
 */
final class IndexDocuments {
  /** Raise it when documents change, so that indexes are built again. */
  static final String VERSION = "2";

  static final String NUMBER = "number";

  /** The order of the index itself, so that the newest are found without reading the rest. */
  static final Sort NEWEST = new Sort(new SortField(NUMBER, SortField.Type.LONG, true));

  private static final String ALL = "all";
  private static final String PLACE = "place";
  private static final int MOST_WORDS = 30;
  private static final int LONGEST_TEXT = 500;
  private static final QueryBuilder QUERIES = new QueryBuilder(SearchAnalyzer.ASKED);

  private IndexDocuments() {}

  static Term key(RegistryRecord item) {
    return new Term("key", Long.toString(item.number()));
  }

  static Document of(RegistryRecord item) {
    Metadata metadata = item.metadata();
    Document document = new Document();
    document.add(new StringField("key", key(item).text(), Store.NO));
    document.add(new NumericDocValuesField(NUMBER, item.number()));
    document.add(new SortedDocValuesField(PLACE, new BytesRef(place(metadata))));
    for (ElementValue value : metadata.values()) {
      text(document, value.element(), value.text());
      value
          .affiliations()
          .forEach(
              affiliation ->
                  document.add(new TextField(ALL, SearchAnalyzer.folded(affiliation), Store.NO)));
      // Adding the title twice more ranks it above the abstract, at no cost when searching.
      if (value.element() == DublinCoreElement.TITLE) {
        document.add(
            new TextField(ALL, (SearchAnalyzer.folded(value.text()) + " ").repeat(2), Store.NO));
      }
      if (value.element() == DublinCoreElement.CREATOR) {
        filter(document, Filter.AUTHOR, value.text());
      }
    }
    for (String name : List.of(item.id(), item.origin(), metadata.doi())) {
      text(document, DublinCoreElement.IDENTIFIER, name);
    }
    metadata.isbns().forEach(isbn -> text(document, DublinCoreElement.IDENTIFIER, isbn.toString()));
    metadata.categories().forEach(category -> text(document, DublinCoreElement.SUBJECT, category));
    OaiSets.of(item).forEach(set -> filter(document, Filter.COLLECTION, set.name()));
    metadata
        .categories()
        .forEach(
            category ->
                OaiSets.path(category)
                    .forEach(set -> filter(document, Filter.CATEGORY, set.name())));
    filter(document, Filter.REGISTRANT, item.registrant());
    ArticleDetails article = metadata.article();
    if (article != null) {
      text(
          document,
          DublinCoreElement.SOURCE,
          article.journal() + " " + article.issn() + " " + article.eissn());
      article
          .issns()
          .forEach(
              issn -> text(document, DublinCoreElement.SOURCE, issn.toString().replace("-", "")));
      Stream.of(article.journal(), article.issn(), article.eissn())
          .forEach(name -> filter(document, Filter.JOURNAL, name));
      JournalIssue issue = JournalIssue.of(item);
      if (issue != null) filter(document, Filter.JOURNAL, issue.journal());
      filter(document, Filter.VOLUME, article.volume());
      filter(document, Filter.ISSUE, article.issue());
    }
    // The parsed date is indexed too, so that a Republic of China (Minguo) date is found by its
    // Western year.
    PartialDate date = metadata.date();
    if (date != null && !metadata.first(DublinCoreElement.DATE).startsWith(date.toString())) {
      text(document, DublinCoreElement.DATE, date.toString());
    }
    return document;
  }

  private static void text(Document document, DublinCoreElement element, String text) {
    if (text.isEmpty()) return;
    String folded = SearchAnalyzer.folded(text);
    document.add(new TextField(element.key(), folded, Store.NO));
    document.add(new TextField(ALL, folded, Store.NO));
  }

  private static void filter(Document document, Filter filter, String text) {
    if (!text.isEmpty()) document.add(new StringField(filter.name(), term(filter, text), Store.NO));
  }

  private static String term(Filter filter, String text) {
    String term =
        switch (filter) {
          case COLLECTION, CATEGORY -> OaiSets.spec(text);
          case AUTHOR ->
              Text.isAscii(SearchAnalyzer.folded(text))
                  ? SearchAnalyzer.runs(text).stream().sorted().collect(Collectors.joining(" "))
                  : String.join("", SearchAnalyzer.runs(text));
          case JOURNAL -> RecordKeys.folded(text);
          case VOLUME, ISSUE -> RecordKeys.number(text);
          case REGISTRANT -> text;
        };
    return term.substring(0, Math.min(term.length(), 2000));
  }

  /** A sort key that puts the latest issue first, and its articles in page order. */
  private static String place(Metadata metadata) {
    PartialDate date = metadata.date();
    ArticleDetails article = metadata.article();
    String year = descending(date == null ? "" : Integer.toString(date.year()));
    if (article == null) return year + "~";
    return year
        + descending(article.volume())
        + descending(article.issue())
        + Long.toHexString(RecordKeys.folded(article.journalName()).hashCode())
        + " "
        + JournalIssue.sortable(article.firstPage());
  }

  private static String descending(String numbered) {
    Numbering number = Numbering.parse(numbered);
    return Long.toString(9_000_000_000L - (number == null ? 0 : number.first()));
  }

  static Query query(SearchQuery search) {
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

  /**
   * Builds the query for one field. OR in capitals separates alternatives; AND in capitals is
   * ignored, since it is the default.
   */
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
      for (String run : SearchAnalyzer.runs(alternative)) {
        Query word = QUERIES.createPhraseQuery(field, run);
        if (word != null && count++ < MOST_WORDS) words.add(word, each);
      }
      alternatives.add(words.build(), Occur.SHOULD);
    }
    return count == 0 ? new MatchNoDocsQuery() : alternatives.build();
  }

  /** The sort order, or null for relevance. */
  static @Nullable Sort sort(SearchQuery search) {
    if (search.order() == SearchQuery.Order.ISSUE) {
      return new Sort(new SortField(PLACE, SortField.Type.STRING));
    }
    return search.order() == SearchQuery.Order.RELEVANCE && search.hasWords() ? null : NEWEST;
  }
}
