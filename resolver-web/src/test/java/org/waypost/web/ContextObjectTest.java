package org.waypost.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.StandInServer;
import org.waypost.TestSite;

class ContextObjectTest extends SiteTest {
  private static final String XML =
      """
      <c:context-objects xmlns:c="info:ofi/fmt:xml:xsd:ctx">
        <c:context-object identifier="first">
          <c:referent><c:metadata-by-val><c:metadata><journal>
            <authors><author><aufirst>Ann</aufirst><aulast>Roy</aulast></author><author><aulast>Ng</aulast></author></authors>
            <atitle>Marées &amp; vents</atitle><issn>12345679</issn><volume>30</volume><pages>7-19</pages><date>2019</date>
          </journal></c:metadata></c:metadata-by-val></c:referent>
          <c:referring-entity><c:identifier>info:doi/10.5555/citing</c:identifier></c:referring-entity>
          <c:referrer><c:identifier>info:sid/acme:index</c:identifier></c:referrer>
          <c:service-type><c:metadata-by-val><c:metadata><svc-list><fulltext>yes</fulltext></svc-list></c:metadata></c:metadata-by-val></c:service-type>
        </c:context-object>
        <c:context-object><c:referent><c:metadata-by-val><c:metadata><record>
          <datafield tag="020"><subfield code="a">0306406152 (pbk.)</subfield></datafield>
          <datafield tag="245"><subfield code="a">Ports :</subfield><subfield code="b">a history /</subfield></datafield>
        </record></c:metadata></c:metadata-by-val></c:referent></c:context-object>
      </c:context-objects>""";

  private final StandInServer listed = new StandInServer();
  private final StandInServer unlisted = new StandInServer();

  @BeforeEach
  void start() throws IOException {
    listed
        .on("/ctx", XML)
        .on("/dc", "<dc><title>Ports</title><creator>Roy, Ann</creator></dc>")
        .on("/away", 302, "", "Location", unlisted.url())
        .on("/moved", 301, "", "Location", "/ctx");
    site.start("by-reference: {hosts: ['" + listed.host() + "']}\nlookups: {budget-ms: 20000}");
  }

  @AfterEach
  void nothingUnlistedWasFetched() {
    listed.close();
    unlisted.close();
    assertThat(unlisted.calls).isEmpty();
  }

  private JsonNode post(byte[] body) throws Exception {
    return new ObjectMapper()
        .readTree(site.post("/api/resolve", body, "Content-Type", "application/xml").body());
  }

  @Test
  void eachObjectOfADocumentIsResolvedHoweverItComes() throws Exception {
    JsonNode answer = post(XML.getBytes(UTF_8));
    assertThat(answer.at("/results/0").toString())
        .contains(
            "Marées & vents",
            "\"authors\":[\"Roy, Ann\",\"Ng\"]",
            "\"referrer\":\"acme:index\"",
            "\"id\":\"first\"",
            "\"referringEntity\":[\"info:doi/10.5555/citing\"]");
    assertThat(answer.at("/results/0/services").findValuesAsText("url"))
        .containsExactly(TestSite.LINK);
    assertThat(answer.at("/results/1/citation").toString())
        .contains("\"book\"", "Ports: a history", "9780306406157");
    assertThat(
            List.of(
                site.json("/api/resolve?url_ctx_val=" + URLEncoder.encode(XML, UTF_8)),
                site.json("/api/resolve?url_ctx_ref=" + listed.url() + "/moved"),
                post(XML.getBytes("UTF-16")),
                post(("<?xml version='1.0' encoding='ISO-8859-1'?>" + XML).getBytes(ISO_8859_1))))
        .containsOnly(answer);
  }

  @Test
  void badXmlIsRefusedWithTheCause() throws Exception {
    Map<String, String> causes =
        Map.of(
            "<!DOCTYPE a SYSTEM '"
                + unlisted.url()
                + "' [<!ENTITY e SYSTEM '"
                + unlisted.url()
                + "'>]><a>&e;</a>",
            "DOCTYPE",
            "<a>".repeat(100),
            "64 deep",
            "<a>\n</b>",
            "line 2",
            "<a/>",
            "no context-object",
            "<s>" + "<context-object/>".repeat(101) + "</s>",
            "more than 100");
    for (Map.Entry<String, String> each : causes.entrySet()) {
      assertThat(post(each.getKey().getBytes(UTF_8)).at("/error/message").asText())
          .contains(each.getValue());
    }
  }

  @Test
  void onlyListedHostsAreFetchedAlsoAfterARedirect() throws Exception {
    Map<String, String> causes =
        Map.of(
            unlisted.url(),
            "host is not one",
            "http://" + listed.host() + "@" + unlisted.host(),
            "host is not one",
            "file:///nothing",
            "host is not one",
            listed.url() + "/away",
            "redirects",
            listed.url() + "/gone",
            "status 404");
    for (Map.Entry<String, String> each : causes.entrySet()) {
      for (String key : List.of("url_ctx_ref=", "rft_ref=")) {
        HttpResponse<String> response = site.get("/api/resolve?" + key + each.getKey());
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains(each.getValue());
      }
    }
  }

  @Test
  void metadataByReferenceFillsGapsAndItsFailureIsOnlyAFinding() throws Exception {
    assertThat(
            site.resolve("rft.aulast=Ng&rft_ref=" + listed.url() + "/dc")
                .get("citation")
                .toString())
        .contains("\"title\":\"Ports\"", "\"aulast\":\"Ng\"");
    assertThat(site.resolve(TestSite.ARTICLE + "&rft_ref=" + unlisted.url()).toString())
        .contains("not-fetched", TestSite.LINK);
  }
}
