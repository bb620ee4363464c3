package org.waypost.web.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.RegistryTest;
import org.waypost.TestSite;
import org.waypost.xml.XmlParser;

/** OAI-PMH over HTTP, and one Waypost as the source of another. */
class OaiRouteTest extends RegistryTest {

  @Test
  void aPostIsAnsweredAndEvenAFaultHasStatus200() throws Exception {
    String id = load(books(1)).ok().get(0);
    serve(1);
    for (Map.Entry<String, String> each :
        Map.of(
                "verb=ListIdentifiers&metadataPrefix=oai_dc",
                id,
                "verb=%00%FF<",
                "badVerb",
                "verb=Identify&%0B=1",
                "badArgument",
                "verb=ListSets",
                "noSetHierarchy")
            .entrySet()) {
      HttpResponse<String> reply = site.post("/oai", each.getKey().getBytes(UTF_8));
      assertThat(reply.statusCode()).isEqualTo(200);
      assertThat(XmlParser.parse(reply.body().getBytes(UTF_8), null).name()).isEqualTo("OAI-PMH");
      assertThat(reply.body()).contains(each.getValue());
    }
  }

  private static List<String> held(TestSite library) throws Exception {
    return library
        .json("/api/records?size=500")
        .get("records")
        .valueStream()
        .map(
            each ->
                Stream.of(
                        "title",
                        "creators",
                        "journal",
                        "issns",
                        "volume",
                        "issue",
                        "spage",
                        "epage",
                        "date")
                    .map(key -> each.path(key).toString())
                    .collect(Collectors.joining(" ")))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oai_dc", "mods"})
  void oneWaypostFollowsAnotherThroughChangesAndWithdrawals(String format) throws Exception {
    try (TestSite first = otherSite("{}")) {
      List<String> ids =
          first
              .write("a.csv", books(250))
              .run("import", first.path("a.csv").toString(), "--registrant", "a")
              .ok();
      first.start("{}");
      site.start(
          SETTINGS
              + "harvest: [{id: first, url: '"
              + first.url("/oai")
              + "', every: 1s, format: "
              + format
              + "}]\n");
      eventually(() -> held(site).size() == 250);
      first
          .write("a.csv", books(252).replace("Book 7,", "Renamed,"))
          .run("import", first.path("a.csv").toString(), "--registrant", "a")
          .ok();
      first
          .write("a.xml", ARTICLE)
          .run("import", first.path("a.xml").toString(), "--registrant", "a")
          .ok();
      first.run("withdraw", ids.get(3), ids.get(200)).ok();
      eventually(() -> held(first).size() == 251 && held(site).equals(held(first)));
      assertThat(offers("issn=2434-561X&volume=40&spage=481"))
          .singleElement()
          .asString()
          .startsWith(
              "fulltext article "
                  + (format.equals("mods")
                      ? "https://journal.example/481.pdf"
                      : first.url("/id/a-")));
      assertThat(site.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc").body())
          .contains("noRecordsMatch");
      site.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"oai_dc", "mods", "oai_doaj"})
  void anotherWaypostsRecordsGainNoFullText(String format) throws Exception {
    try (TestSite first = otherSite("{}")) {
      first
          .write(
              "a.csv",
              """
          title,issn,volume,pages,date,resolution,kind,forthcoming,format,rights
          Soon,2434-561X,1,1,2020,https://j.example/1.pdf,digital,yes,,openAccess
          Planned,2434-561X,1,2,2020,,,yes,,
          Described,2434-561X,1,3,2020,https://j.example/3.pdf,description,no,application/pdf,
          Shelved,2434-561X,1,4,2020,https://j.example/4,physical,no,application/pdf,openAccess
          Scanned,2434-561X,1,5,2020,https://j.example/5,digital,no,image/tiff,
          """)
          .run("import", first.path("a.csv").toString(), "--registrant", "a")
          .ok();
      first.start("{}");
      site.start(
              SETTINGS
                  + "harvest: [{id: first, url: '%s', format: %s}]\n"
                      .formatted(first.url("/oai"), format))
          .run("harvest")
          .ok();
      eventually(() -> titles("").contains("Scanned"));
      for (int page = 1; page <= 4; page++) {
        assertThat(offers("issn=2434-561X&volume=1&spage=" + page))
            .as("page " + page)
            .noneMatch(offer -> offer.startsWith("fulltext"));
      }
      assertThat(offers("issn=2434-561X&volume=1&spage=5"))
          .singleElement()
          .asString()
          .startsWith("fulltext article http");
    }
  }
}
