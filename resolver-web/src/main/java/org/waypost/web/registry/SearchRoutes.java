package org.waypost.web.registry;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.openurl.QueryParameters;
import org.waypost.registry.Registry;
import org.waypost.registry.export.MetadataFormat;
import org.waypost.registry.export.RssWriter;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.search.SearchIndex;
import org.waypost.registry.search.SearchQuery;
import org.waypost.text.Text;
import org.waypost.web.api.Json;
import org.waypost.web.api.RecordJson;
import org.waypost.web.http.ErrorCode;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.http.RequestContext;
import org.waypost.web.page.PageContext;
import org.waypost.web.page.SearchPage;
import org.waypost.web.page.Templates;
import org.waypost.xml.XmlWriter;

/**
 * Serves the registry's search as a page, as JSON and as an RSS feed, and its OpenSearch
 * description.
 */
public record SearchRoutes(Registry registry) {
  private static final int IN_FEED = 50;

  private record Records(
      int total, int page, int pages, @Nullable Boolean partial, List<RecordJson> records) {}

  public void page(Exchange exchange, RequestContext context) throws IOException, Refusal {
    context.requireRegistry();
    exchange.html(200, Templates.search(context.page(), find(exchange, Map.of())));
  }

  public void json(Exchange exchange, RequestContext context) throws IOException, Refusal {
    SearchPage result = find(exchange, Map.of());
    Registry.Found found = result.found();
    exchange.json(
        200,
        Json.of(
            new Records(
                found.total(),
                result.number(),
                result.pages(),
                found.partial() ? true : null,
                found.items().stream()
                    .map(item -> RecordJson.of(item, context.recordAddresses()))
                    .toList())));
  }

  public void feed(Exchange exchange, RequestContext context) throws IOException, Refusal {
    context.requireRegistry();
    PageContext page = context.page();
    SearchQuery search = read(exchange.parameters(), SearchQuery.Order.NEWEST, Map.of());
    String query = SearchPage.query(search);
    XmlWriter xml = new XmlWriter();
    RssWriter.version2(
        xml,
        new RssWriter.Channel(
            page.say("feed.title", page.libraryName()),
            page.site() + "/search?" + query,
            page.say("feed.description"),
            page.words().language()),
        registry.search(search, 0, IN_FEED).items(),
        context.recordAddresses());
    exchange.text(
        200,
        MetadataFormat.RSS2.mediaType() + ";charset=utf-8",
        XmlWriter.DECLARATION + xml.finish());
  }

  public void description(Exchange exchange, RequestContext context) throws IOException, Refusal {
    context.requireRegistry();
    PageContext page = context.page();
    String name = page.libraryName();
    XmlWriter xml =
        new XmlWriter()
            .open("OpenSearchDescription", "xmlns", "http://a9.com/-/spec/opensearch/1.1/")
            .leaf("ShortName", name.substring(0, Math.min(name.length(), 16)))
            .leaf("Description", page.say("search.description", name))
            .leaf("Language", page.words().language())
            .leaf("InputEncoding", "UTF-8");
    String query = "?q={searchTerms}&ui-lang=" + page.words().language();
    xml.open(
            "Url",
            "type",
            "text/html",
            "template",
            page.site() + "/search" + query + "&page={startPage?}")
        .close();
    xml.open(
            "Url",
            "type",
            MetadataFormat.RSS2.mediaType(),
            "template",
            page.site() + "/feed" + query)
        .close();
    exchange.text(
        200,
        "application/opensearchdescription+xml;charset=utf-8",
        XmlWriter.DECLARATION + xml.finish());
  }

  /** Runs the request's search. The {@code fixed} filters override the request's own. */
  SearchPage find(Exchange exchange, Map<SearchQuery.Filter, String> fixed)
      throws IOException, Refusal {
    QueryParameters sent = exchange.parameters();
    SearchQuery search = read(sent, SearchQuery.Order.RELEVANCE, fixed);
    int size = sent.number("size", 20, 500);
    int number = sent.number("page", 1, SearchIndex.DEEPEST);
    if ((number - 1) * size >= SearchIndex.DEEPEST) throw new Refusal(ErrorCode.TOO_DEEP);

    return new SearchPage(
        search,
        number,
        size,
        registry.search(search, (number - 1) * size, size),
        !registry.ownJournals().all().isEmpty());
  }

  private static SearchQuery read(
      QueryParameters sent, SearchQuery.Order usual, Map<SearchQuery.Filter, String> fixed) {
    Map<SearchQuery.Filter, String> filters = given(SearchQuery.Filter.class, sent);
    filters.putAll(fixed);
    SearchQuery.Order order =
        Stream.of(SearchQuery.Order.values())
            .filter(each -> Text.key(each).equals(sent.get("sort")))
            .findFirst()
            .orElse(usual);
    return new SearchQuery(
        sent.get("q"),
        given(DublinCoreElement.class, sent),
        sent.get("op").equalsIgnoreCase("or"),
        filters,
        order);
  }

  private static <E extends Enum<E>> Map<E, String> given(Class<E> keys, QueryParameters sent) {
    Map<E, String> given = new EnumMap<>(keys);
    for (E key : keys.getEnumConstants()) {
      if (!sent.get(Text.key(key)).isEmpty()) given.put(key, sent.get(Text.key(key)));
    }
    return given;
  }
}
