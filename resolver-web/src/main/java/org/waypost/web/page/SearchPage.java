package org.waypost.web.page;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.waypost.registry.Registry;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.search.SearchIndex;
import org.waypost.registry.search.SearchQuery;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/** One page of a search of the registry. */
public record SearchPage(
    SearchQuery search, int number, int size, Registry.Found found, boolean hasJournals) {
  public int pages() {
    return Math.max(1, (Math.min(found.total(), SearchIndex.DEEPEST) + size - 1) / size);
  }

  public String element(DublinCoreElement element) {
    return search.elements().getOrDefault(element, "");
  }

  public String filter(SearchQuery.Filter filter) {
    return search.filters().getOrDefault(filter, "");
  }

  /** Whether more than the one box is in use. */
  public boolean isDetailed() {
    return !search.elements().isEmpty()
        || search.any()
        || search.filters().containsKey(SearchQuery.Filter.VOLUME)
        || search.filters().containsKey(SearchQuery.Filter.ISSUE);
  }

  /** The filters that links set and that have no box. */
  public List<SearchQuery.Filter> narrowing() {
    return search.filters().keySet().stream()
        .filter(filter -> filter != SearchQuery.Filter.VOLUME && filter != SearchQuery.Filter.ISSUE)
        .toList();
  }

  public String query() {
    return query(search);
  }

  public String query(int page) {
    return query() + "&sort=" + Text.key(search.order()) + "&size=" + size + "&page=" + page;
  }

  public String without(SearchQuery.Filter filter) {
    Map<SearchQuery.Filter, String> rest = new TreeMap<>(search.filters());
    rest.remove(filter);
    return query(
        new SearchQuery(search.text(), search.elements(), search.any(), rest, search.order()));
  }

  /** The query for a search, less its order. */
  public static String query(SearchQuery search) {
    StringJoiner query =
        new StringJoiner("&").add("q=" + PercentEncoding.queryValue(search.text()));
    search
        .elements()
        .forEach(
            (element, text) -> query.add(element.key() + "=" + PercentEncoding.queryValue(text)));
    search
        .filters()
        .forEach(
            (filter, text) -> query.add(Text.key(filter) + "=" + PercentEncoding.queryValue(text)));
    return search.any() ? query + "&op=or" : query.toString();
  }
}
