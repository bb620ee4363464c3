package org.waypost.web.page;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.waypost.registry.Registry;
import org.waypost.registry.record.Element;
import org.waypost.registry.search.Index;
import org.waypost.registry.search.Search;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/** One page of a search of the registry. */
public record SearchPage(
    Search search, int number, int size, Registry.Found found, boolean hasJournals) {
  public int pages() {
    return Math.max(1, (Math.min(found.total(), Index.DEEPEST) + size - 1) / size);
  }

  public String element(Element element) {
    return search.elements().getOrDefault(element, "");
  }

  public String filter(Search.Filter filter) {
    return search.filters().getOrDefault(filter, "");
  }

  /** Whether more than the one box is in use. */
  public boolean isDetailed() {
    return !search.elements().isEmpty()
        || search.any()
        || search.filters().containsKey(Search.Filter.VOLUME)
        || search.filters().containsKey(Search.Filter.ISSUE);
  }

  /** The filters that links set and that have no box. */
  public List<Search.Filter> narrowing() {
    return search.filters().keySet().stream()
        .filter(filter -> filter != Search.Filter.VOLUME && filter != Search.Filter.ISSUE)
        .toList();
  }

  public String query() {
    return query(search);
  }

  public String query(int page) {
    return query() + "&sort=" + Text.key(search.order()) + "&size=" + size + "&page=" + page;
  }

  public String without(Search.Filter filter) {
    Map<Search.Filter, String> rest = new TreeMap<>(search.filters());
    rest.remove(filter);
    return query(new Search(search.text(), search.elements(), search.any(), rest, search.order()));
  }

  /** The query for a search, less its order. */
  public static String query(Search search) {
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
