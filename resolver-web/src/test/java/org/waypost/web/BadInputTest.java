package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.SiteTest;
import org.waypost.TestSite;

class BadInputTest extends SiteTest {
  private static final String MARKUP = "\"'><script>alert(1)</script>";
  private static final String END = " HTTP/1.1\r\nHost: x\r\nConnection: close\r\n";

  @Test
  void markupInRequestsAndHoldingsStaysText() throws Exception {
    site.holdings(
            "acme",
            "T" + MARKUP + "|1234-5679|https://a.example/" + MARKUP + "|1990|||" + MARKUP,
            "T|1234-5679|javascript:alert(1)|1990")
        .start(TestSite.LOANS);
    String value = URLEncoder.encode(MARKUP, UTF_8);
    Document menu =
        site.page(
            "/sfxmenu?issn=1234-5679"
                + Stream.of("atitle", "au", "sid", "volume", "genre", "id")
                    .map(key -> "&" + key + "=" + value)
                    .collect(Collectors.joining()));
    assertThat(menu.select("h1, .note").eachText()).containsOnly(MARKUP);
    assertThat(menu.select("a").eachAttr("href"))
        .allMatch(link -> link.matches("(https://|/)[^<>\"]*"));
    Document form = site.page("/sfxmenu?volume=" + value);
    assertThat(form.select("input[name=volume]").val()).isEqualTo(MARKUP);
    assertThat(menu.html() + form.html()).doesNotContain("\"'><script>");
  }

  @ParameterizedTest
  @CsvSource({
    "GET /sfxmenu?issn=1234-5679&atitle=100%+sure&aulast=M%FCller&x=é|{},200",
    "GET /,200",
    "GET /nowhere,404",
    "GET /a%2Fb//%zz,400",
    "DELETE /sfxmenu,405",
    "TRACE /,405"
  })
  void everyPageHasAPolicyAndNoTrace(String request, int status) throws Exception {
    assertThat(site.start("{}").raw(request + END + "\r\n"))
        .startsWith("HTTP/1.1 " + status)
        .contains("Content-Security-Policy: default-src", "Links by Waypost")
        .doesNotContain("Exception", "Jetty");
  }

  @Test
  void whatIsPastALimitIsRefusedInWords() throws Exception {
    site.start("{}");
    assertThat(site.get("/sfxmenu?atitle=" + "x".repeat(65_000)).statusCode()).isEqualTo(200);
    assertThat(site.raw("GET /sfxmenu?atitle=" + "x".repeat(66_000) + END + "\r\n"))
        .startsWith("HTTP/1.1 414")
        .contains("64 KB");
    assertThat(
            site.raw(
                "POST /api/resolve"
                    + END
                    + "Content-Length: 1048577\r\nExpect: 100-continue\r\n\r\n"))
        .startsWith("HTTP/1.1 413")
        .contains("1 MB");
    assertThat(site.json("/api/resolve?" + "id=pmid:1&&".repeat(101)).at("/error/code").asText())
        .isEqualTo("too-many-objects");
  }

  @Test
  void aRequestChoosesNeitherTheSiteNorAHeader() throws Exception {
    site.start("direct-link: true");
    assertThat(site.get("/sfxmenu?atitle=Tides&rft_id=https://other.example/").statusCode())
        .isEqualTo(200);
    assertThat(
            site.get("/sfxmenu?issn=1234-5679&date=2019&volume=30%0D%0AX:1&spage=7")
                .headers()
                .firstValue("Location"))
        .contains("https://acme.example/find?v=30%20X%3A1&p=7");
  }

  @Test
  void clientsThatNeverReadHoldUpNobodyElse() throws Exception {
    site.start("{}");
    byte[] requests =
        ("GET /sfxmenu?" + "issn=1234-5679&&".repeat(100) + " HTTP/1.1\r\nHost: x\r\n\r\n")
            .repeat(25)
            .getBytes(UTF_8);
    List<Socket> deaf = new ArrayList<>();
    try {
      for (int i = 0; i < 2 * Runtime.getRuntime().availableProcessors(); i++) {
        deaf.add(new Socket("127.0.0.1", site.port()));
        deaf.get(i).getOutputStream().write(requests);
      }
      for (int i = 0; i < 200; i++) {
        assertThat(site.raw("GET /sfxmenu?" + TestSite.ARTICLE + END + "\r\n"))
            .startsWith("HTTP/1.1 200");
      }
      assertThat(
              Thread.getAllStackTraces().values().stream()
                  .flatMap(Stream::of)
                  .map(StackTraceElement::toString))
          .noneMatch(frame -> frame.contains("Blocker") && frame.contains("block("));
    } finally {
      for (Socket socket : deaf) socket.close();
    }
  }
}
