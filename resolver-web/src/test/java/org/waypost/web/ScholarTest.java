package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;

class ScholarTest extends SiteTest {
  private Document fetch(String path) throws Exception {
    String body = site.get(path).body();
    assertThat(body.getBytes(UTF_8).length).isLessThanOrEqualTo(1_000_000);
    return Jsoup.parse(body, Parser.xmlParser());
  }

  @Test
  void everyRowThatAllReadersHaveIsInExactlyOneFile() throws Exception {
    site.holdings(
            "many",
            IntStream.range(0, 6000)
                .mapToObj(n -> "教育 & " + n + "圖書館".repeat(10) + "||https://a.example/|1990-02|2000")
                .toArray(String[]::new))
        .holdings("staff", "Secret|2434-561X|https://b.example/|1990")
        .start(
            "audiences: [{id: a}]\npackages: [{file: staff.txt, audiences: [a]}]\nscholar: {keywords: [Port], ips: [192.0.2.0/24]}");
    Document links = fetch("/scholar/institutional_links.xml");
    assertThat(links.select("keywords, openurl_base, patron_ip_range").eachText())
        .containsExactly("Port", site.url("/sfxmenu"), "192.0.2.0-192.0.2.255");
    List<String> titles = new ArrayList<>();
    for (String url : links.select("electronic_holdings > url").eachText()) {
      titles.addAll(fetch(URI.create(url).getPath()).select("item > title").eachText());
    }
    assertThat(new HashSet<>(titles)).hasSameSizeAs(titles).hasSize(6001).doesNotContain("Secret");
    assertThat(links.select("url")).hasSize(2);
    assertThat(site.get("/scholar/holdings-3.xml").statusCode()).isEqualTo(404);
  }

  @Test
  void aCalendarEmbargoIsGivenAsItStandsToday() throws Exception {
    site.write(
            "holdings/acme.txt",
            "title,issn,url,start date,embargo\nHarbour,1234-5679,https://a.example/,1990,P1Y\n")
        .start("{}");
    assertThat(
            fetch("/scholar/holdings-1.xml").select("from > year, days_not_available").eachText())
        .containsExactly("1990", "166");
  }
}
