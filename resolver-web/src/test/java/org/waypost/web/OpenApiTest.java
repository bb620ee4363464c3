package org.waypost.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.registry.Batches;
import org.waypost.text.Text;

class OpenApiTest extends SiteTest {
  private JsonNode description;

  /** Checks a real reply against the description, in which no object may have further members. */
  private void assertDescribed(String path, String query, String status) throws Exception {
    ObjectNode schema =
        description
            .at(
                "/paths/"
                    + path.replace("/", "~1")
                    + "/get/responses/"
                    + status
                    + "/content/application~1json/schema")
            .deepCopy();
    schema.set("components", description.get("components").deepCopy());
    for (JsonNode component : schema.at("/components/schemas")) {
      if (component.has("properties") && !component.has("additionalProperties")) {
        ((ObjectNode) component).put("additionalProperties", false);
      }
    }
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema)
                .validate(site.json(path + query)))
        .isEmpty();
  }

  @Test
  void everyReplyIsAsDescribed() throws Exception {
    site.holdings(
            "old",
            "Harbour Studies|1234-5679|https://old.example/|1950|1980",
            "Harbour Studies|1234-5679|https://some.example/|1990||selected articles|A note")
        .write("holdings/broken.txt", "<html>")
        .start(TestSite.LOANS + "packages: [{file: acme.txt, outage: Down.}]");
    site.write("a.xml", Batches.ARTICLE)
        .run("import", site.path("a.xml").toString(), "--registrant", "a", "--category", "c")
        .ok();
    eventually(() -> site.json("/api/records").get("total").asInt() == 1);
    description = site.json("/api/openapi.json");
    assertDescribed(
        "/api/resolve",
        "?sid=A&pid=x&au=Roy&id=arXiv:1707.08567&rft_id=https://a.example/&req_id=a&rfe_id=b&res_id=c&ctx_id=1&ctx_tim=2&svc.any=yes&"
            + TestSite.ARTICLE,
        "200");
    assertDescribed("/api/resolve", "?volume=3", "default");
    assertDescribed("/api/titles", "?q=harbour", "200");
    assertDescribed("/api/records", "?q=tides", "200");
    assertDescribed("/health", "", "200");
    assertThat(description.get("paths").size()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "ServiceType,org.waypost.target.ServiceType",
    "Service/properties/level,org.waypost.target.Level",
    "Service/properties/version,org.waypost.citation.Version",
    "Citation/properties/genre,org.waypost.citation.Genre",
    "Exclusion/properties/reason,org.waypost.resolve.Exclusion$Reason"
  })
  void everyValueThatCanOccurIsListed(String schema, Class<? extends Enum<?>> values)
      throws Exception {
    assertThat(
            site.start("{}")
                .json("/api/openapi.json")
                .at("/components/schemas/" + schema + "/enum")
                .valueStream()
                .map(JsonNode::asText))
        .containsExactlyElementsOf(Stream.of(values.getEnumConstants()).map(Text::key).toList());
  }
}
