package org.waypost.web.registry;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.openurl.Parameters;
import org.waypost.registry.Registry;
import org.waypost.registry.export.Format;
import org.waypost.registry.export.Rss;
import org.waypost.registry.record.Element;
import org.waypost.registry.search.Index;
import org.waypost.registry.search.Search;
import org.waypost.text.Text;
import org.waypost.web.api.Json;
import org.waypost.web.api.RecordJson;
import org.waypost.web.http.Exchange;
import org.waypost.web.http.Refusal;
import org.waypost.web.page.Page;
import org.waypost.web.page.SearchPage;
import org.waypost.web.page.Templates;
import org.waypost.xml.XmlWriter;

/** The search of the registry: as a page, as JSON, as a feed, and described for OpenSearch. */
public final class SearchRoutes {
  private static final int IN_FEED = 50;

  private record Records(
      int total, int page, int pages, @Nullable Boolean partial, List<RecordJson> records) {}

  private SearchRoutes() {}

  public static void page(Exchange exchange) throws IOException, Refusal {
    exchange.shownRegistry();
    exchange.html(200, Templates.search(exchange.page(), find(exchange, Map.of())));
  }

  public static void json(Exchange exchange) throws IOException, Refusal {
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
                    .map(item -> RecordJson.of(item, exchange.naming()))
                    .toList())));
  }

  public static void feed(Exchange exchange) throws IOException, Refusal {
    Page page = exchange.page();
    Search search = read(exchange.parameters(), Search.Order.NEWEST, Map.of());
    String query = SearchPage.query(search);
    XmlWriter xml = new XmlWriter();
    Rss.version2(
        xml,
        new Rss.Channel(
            page.say("feed.title", page.libraryName()),
            page.site() + "/search?" + query,
            page.say("feed.description"),
            page.words().language()),
        exchange.shownRegistry().search(search, 0, IN_FEED).items(),
        exchange.naming());
    exchange.text(
        200, Format.RSS2.mediaType() + ";charset=utf-8", XmlWriter.DECLARATION + xml.finish());
  }

  public static void description(Exchange exchange) throws IOException, Refusal {
    exchange.shownRegistry();
    Page page = exchange.page();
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
    xml.open("Url", "type", Format.RSS2.mediaType(), "template", page.site() + "/feed" + query)
        .close();
    exchange.text(
        200,
        "application/opensearchdescription+xml;charset=utf-8",
        XmlWriter.DECLARATION + xml.finish());
  }

  /** With filters that the request cannot lift. */
  static SearchPage find(Exchange exchange, Map<Search.Filter, String> fixed)
      throws IOException, Refusal {
    Parameters sent = exchange.parameters();
    Search search = read(sent, Search.Order.RELEVANCE, fixed);
    int size = sent.number("size", 20, 500);
    int number = sent.number("page", 1, Index.DEEPEST);
    if ((number - 1) * size >= Index.DEEPEST) throw new Refusal(400, "too-deep");
    Registry registry = exchange.registry();
    return new SearchPage(
        search,
        number,
        size,
        registry.search(search, (number - 1) * size, size),
        !registry.ownJournals().all().isEmpty());
  }

  private static Search read(
      Parameters sent, Search.Order usual, Map<Search.Filter, String> fixed) {
    Map<Search.Filter, String> filters = given(Search.Filter.class, sent);
    filters.putAll(fixed);
    Search.Order order =
        Stream.of(Search.Order.values())
            .filter(each -> Text.key(each).equals(sent.get("sort")))
            .findFirst()
            .orElse(usual);
    return new Search(
        sent.get("q"),
        given(Element.class, sent),
        sent.get("op").equalsIgnoreCase("or"),
        filters,
        order);
  }

  private static <E extends Enum<E>> Map<E, String> given(Class<E> keys, Parameters sent) {
    Map<E, String> given = new EnumMap<>(keys);
    for (E key : keys.getEnumConstants()) {
      if (!sent.get(Text.key(key)).isEmpty()) given.put(key, sent.get(Text.key(key)));
    }
    return given;
  }
}
