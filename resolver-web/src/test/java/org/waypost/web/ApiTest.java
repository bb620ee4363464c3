package org.waypost.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.TestSite.ARTICLE;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.SiteTest;
import org.waypost.TestSite;

class ApiTest extends SiteTest {
  @Test
  void answersInTheDocumentedShape() throws Exception {
    site.holdings("old", "Harbour Studies|1234-5679|https://old.example/h|1950|1980").start("{}");
    assertThat(site.resolve("sid=A:B&genre=article&svc.fulltext=yes&" + ARTICLE))
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
        {"citation": {"genre": "article", "title": "Harbour Studies", "atitle": "Tides", "volume": "30", "issue": "2",
           "spage": "7", "date": "2019", "issns": ["1234-5679"], "isbns": []},
         "context": {"version": "1.0", "referrer": "A:B", "serviceTypes": ["fulltext"]},
         "findings": [{"code": "versions-mixed",
           "message": "The request mixes OpenURL 0.1 and 1.0. Where they differ, 1.0 was used."}],
         "services": [{"type": "fulltext", "level": "article", "certain": true, "name": "Acme Journals",
           "target": "acme", "package": "acme", "url": "https://acme.example/find?v=30&p=7",
           "coverage": "1990 to present", "free": false}],
         "excluded": [{"package": "old", "name": "old.example", "type": "fulltext", "reason": "after-coverage",
           "message": "Ends with 1980, earlier than what you asked for."}],
         "heldYears": "1950-1980 and 1990 onward"}
        """));
  }

  @Test
  void errorsAreJsonAndOpenToAnyOrigin() throws Exception {
    HttpResponse<String> response = site.start("{}").get("/api/resolve?volume=3");
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).contains("*");
    assertThat(response.body())
        .startsWith("{\"error\":{\"code\":\"names-nothing\",\"message\":\"This link");
  }

  @Test
  void aBodyIsReadInTheCharsetThatItDeclares() throws Exception {
    HttpResponse<String> response =
        site.start("{}")
            .post(
                "/api/resolve",
                "title=教育".getBytes("Big5"),
                "Content-Type",
                "application/x-www-form-urlencoded; charset=Big5");
    assertThat(response.body()).contains("\"title\":\"教育\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      127.0.0.1            | 192.0.2.7               | true
      127.0.0.1            | 192.0.2.7:4711          | true
      127.0.0.1            | 192.0.2.7, 198.51.100.1 | false
      127.0.0.1, 10.0.0.0/8 | 192.0.2.7, 10.1.1.1    | true
      10.0.0.0/8           | 192.0.2.7               | false
      127.0.0.1            | unknown                 | false
      """)
  void aForwardedAddressCountsOnlyAsFarAsTheHopsAreTrusted(
      String trusted, String forwarded, boolean offered) throws Exception {
    site.start(
        "trusted-proxies: ["
            + trusted
            + "]\naudiences: [{id: a, ips: [192.0.2.0/24]}]\npackages: [{file: acme.txt, audiences: [a]}]");
    assertThat(site.resolve(ARTICLE, "X-Forwarded-For", forwarded).get("excluded").isEmpty())
        .isEqualTo(offered);
  }

  @Test
  void healthNamesABrokenFileWhileItsLastVersionStillAnswers() throws Exception {
    assertThat(site.start("{}").json("/health").get("status").asText()).isEqualTo("ok");
    site.write("holdings/acme.txt", "<html>");
    eventually(() -> site.json("/health").get("status").asText().equals("degraded"));
    assertThat(site.json("/health").at("/problems/0/file").asText()).isEqualTo("holdings/acme.txt");
    assertThat(site.resolve(ARTICLE).at("/services/0/url").asText()).isEqualTo(TestSite.LINK);
  }
}
