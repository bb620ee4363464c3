package org.waypost.web.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.Batches.zip;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.text.Text;

/** What a record's address answers. */
class PersistentIdRouteTest extends RegistryTest {
  @Test
  void anIdentifierIsFoundInEachOfItsFormsAndFollowsAMove() throws Exception {
    site.start(SETTINGS);
    String id = load(books(1)).ok().get(0);
    eventually(() -> location(id).equals("https://books.example/0.pdf"));
    for (String form :
        List.of(
            id.toUpperCase(Locale.ROOT), id + "/", "10.9999/" + id, "oai:library.example:" + id)) {
      assertThat(location(form)).isEqualTo("https://books.example/0.pdf");
    }
    assertThat(List.of(location(id + "x"), location("%E6%9B%B8"))).containsOnly("404");
    load(books(1).replace("0.pdf", "new.pdf")).ok();
    assertThat(location(id)).isEqualTo("https://books.example/new.pdf");
  }

  @Test
  void severalLocationsGiveAChoiceAndAWithdrawalATombstone() throws Exception {
    String id =
        load("title,identifier,resolution\nTwice,t,https://a.example/1.pdf||https://b.example/1.pdf\n")
            .ok()
            .get(0);
    serve(1);
    assertThat(site.page("/id/" + id).select(".answer a").eachAttr("href"))
        .containsExactly("https://a.example/1.pdf", "https://b.example/1.pdf");
    assertThat(site.run("withdraw", id, "none").refusal()).contains("'none' is no record's");
    assertThat(location(id)).isEqualTo("200");
    site.write("list.csv", "\uFEFFid\r\n\"" + id + "\",Twice\r\n\r\n")
        .run("withdraw", "--list", site.path("list.csv").toString(), "--reason", "Rights <ended>")
        .ok();
    assertThat(location(id + "?format=dc")).isEqualTo("410");
    assertThat(site.page("/id/" + id).text())
        .contains("Twice", id, "Rights <ended>")
        .doesNotContain("a.example");
    assertThat(offers("id=oai:library.example:" + id)).isEmpty();
    eventually(() -> titles("q=twice").isEmpty());
    assertThat(load("title,identifier,resolution\nNew,t,https://c.example/\n").err())
        .contains("is withdrawn");
    site.run("withdraw", "--undo", id).ok();
    eventually(() -> titles("q=twice").size() == 1);
  }

  @Test
  void cadalUrnsIgnoreCaseAndNameFiles() throws Exception {
    String table = "title,identifier,file\nScan,0634A,0634A.ebook.pdf;0634A.cover.jpg\n";
    assertThat(
            load(
                    zip(
                        UTF_8,
                        "a.csv",
                        table,
                        "0634A.ebook.pdf",
                        "the book",
                        "0634A.cover.jpg",
                        "the cover"),
                    "--scheme",
                    "cadal",
                    "--collection",
                    "Book.Ming")
                .ok())
        .containsExactly("urn:CADAL:000005-Book.Ming/0634A");
    assertThat(
            load(
                    "title,identifier,resolution\nA,a.b,https://a.example/\n",
                    "--scheme",
                    "cadal",
                    "--collection",
                    "Book")
                .refusal())
        .contains("no CADAL object name");
    serve(1);
    assertThat(site.get("/id/urn%3Acadal%3A000005-book.ming%2F0634a.ebook.PDF").body())
        .isEqualTo("the book");
    assertThat(location("urn:CADAL:000005-Book.Ming/0634A.thumb.pdf")).isEqualTo("404");
    assertThat(offers("rft_id=urn:CADAL:000005-Book.Ming/0634a")).hasSize(1);
  }

  @Test
  void formatsAreNegotiated() throws Exception {
    String path = "/id/" + load(ARTICLE).ok().get(0);
    serve(1);
    Map.of(
            "application/x-bibtex",
            "@article{",
            "application/x-research-info-systems",
            "TY  - JOUR",
            "text/html;q=0.1, application/mods+xml",
            "<mods ",
            "application/rdf+xml",
            "<rdf:RDF",
            "application/rss+xml",
            "<rss ",
            "application/xml",
            "<oai_dc:dc",
            "application/vnd.citationstyles.csl+json",
            "\"article-journal\"")
        .forEach(
            (type, sign) ->
                Assertions.assertThatCode(
                        () -> assertThat(site.get(path, "Accept", type).body()).contains(sign))
                    .doesNotThrowAnyException());
    assertThat(site.get(path, "Accept", "text/html,application/xml;q=0.9").statusCode())
        .isEqualTo(302);
    assertThat(site.get(path + "?format=marc").statusCode()).isEqualTo(400);
  }

  @Test
  void aRecordsPageCitesItAndLeadsToTheVisitorsResolver() throws Exception {
    String path = "/id/" + load(ARTICLE).ok().get(0) + "?noredirect";
    serve(1);
    String push = "/cookiepusher?BASE-URL=https://own.example/r%3Fa=1&Redirect=";
    Document page =
        site.page(
            path,
            "Cookie",
            Text.before(
                site.get(push + "/search").headers().firstValue("Set-Cookie").orElseThrow(), ';'));
    assertThat(page.text())
        .contains(
            "王小明（2003）。潮汐與港口。港灣研究，40（4），481-496。",
            "王小明，「潮汐與港口」，港灣研究40卷，4期（2003）：481-496。",
            "(2003). Tides & Ports",
            "On <script> and moons.");
    assertThat(
            page.select("meta[name=citation_firstpage], meta[name=citation_author_institution]")
                .eachAttr("content"))
        .containsExactly("Port University", "481");
    assertThat(page.select(".Z3988").attr("title")).contains("rft.spage=481");
    assertThat(page.select("a[href^=https://own.example/r?a=1&]")).hasSize(1);
    for (String away :
        List.of("//evil.example", "/%5Cevil.example", "https://links.example.evil.example/")) {
      assertThat(site.get(push + away).statusCode()).isEqualTo(400);
    }
    assertThat(site.get("/cookiepusher?BASE-URL=javascript:x").statusCode()).isEqualTo(400);
  }

  @Test
  void chineseChicagoPartsALatinJournalFromItsVolume() throws Exception {
    String id = load(ARTICLE.replace("港灣研究", "Port Studies")).ok().get(0);
    serve(1);
    assertThat(site.page("/id/" + id + "?noredirect").text()).contains("，Port Studies 40卷，4期");
  }
}
