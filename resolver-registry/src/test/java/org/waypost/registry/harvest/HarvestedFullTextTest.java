package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestSite;

/** Which harvested records the resolver offers as full text. */
class HarvestedFullTextTest extends HarvestingTest {
  /** Each line is the offer, and then the elements of a record of the repository r.example. */
  private static final String CASES =
      """
      fulltext book https://r.example/1|identifier=https://r.example/1|format=application/pdf
      fulltext book https://files.r.example/1.pdf|identifier=https://files.r.example/1.pdf
      fulltext book https://hdl.handle.net/1/2|identifier=https://hdl.handle.net/1/2|format=application/pdf
      fulltext book https://r.example/1|identifier=https://pub.example/1|identifier=https://r.example/1|format=application/pdf
      abstract book https://pub.example/1|identifier=https://pub.example/1|format=application/pdf
      abstract book https://r.example/article/view/1|identifier=https://r.example/article/view/1|format=application/pdf
      fulltext book https://pub.example/1|identifier=https://pub.example/1|rights=Acceso abierto
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=http://purl.org/coar/access_right/c_16ec
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=http://purl.org/coar/access_right/c_f1cf
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=http://purl.org/coar/access_right/c_14cb
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=Embargoed until 2999
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=Access restricted to staff
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=Acceso restringido
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=Acesso Restrito
      fulltext book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=Unrestricted access
      abstract book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=openAccess|date=info:eu-repo/date/embargoEnd/2999-01-01
      fulltext book https://r.example/1.pdf|identifier=https://r.example/1.pdf|rights=info:eu-repo/date/embargoEnd/2001-01-01
      abstract book https://r.example/1|identifier=https://r.example/1/front.jpg|identifier=https://r.example/1|format=image/jpeg
      abstract book https://r.example/1|identifier=https://r.example/1/license.txt|identifier=https://r.example/1|format=text/plain
      fulltext book https://r.example/1/a.pdf|identifier=https://r.example/1/a.pdf.jpg|identifier=https://r.example/1/a.pdf
      fulltext book https://r.example/land-cover.pdf|identifier=https://r.example/land-cover.pdf
      fulltext book https://r.example/map.jpg|identifier=https://r.example/thumbs/map.jpg|identifier=https://r.example/map.jpg|type=StillImage
      abstract book https://r.example/1|identifier=https://r.example/1|relation=https://j.example/article/view/5/8
      abstract book https://pub.example/1.pdf|relation=https://pub.example/1.pdf
      fulltext book? https://pub.example/1.pdf|identifier=https://r.example/1|identifier=https://pub.example/1.pdf
      fulltext book https://zenodo.org/records/7|identifier=https://doi.org/10.5555/z|identifier=oai:zenodo.org:7|rights=openAccess
      abstract book https://doi.org/10.5555/y|identifier=https://doi.org/10.5555/y|identifier=oai:zenodo.org:8|rights=closedAccess
      """;

  @Test
  void rightsFilesAndHostsDecide() throws Exception {
    List<String[]> cases = CASES.lines().map(line -> line.split("(?=\\|)", 2)).toList();
    repository.on(
        "ListRecords",
        page(
            "",
            IntStream.range(0, cases.size())
                .mapToObj(
                    n ->
                        record(
                            "n" + n,
                            cases.get(n)[1].replaceAll("\\|(\\w+)=([^|]*)", "<$1>$2</$1>")))
                .toArray(String[]::new)));
    site.start(source("")).run("harvest").ok();
    eventually(() -> titles("size=100").size() == cases.size());
    SoftAssertions each = new SoftAssertions();
    for (int n = 0; n < cases.size(); n++) {
      each.assertThat(String.join(", ", offers("id=oai:r.example:n" + n)))
          .as(cases.get(n)[1])
          .isEqualTo(cases.get(n)[0]);
    }
    each.assertAll();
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
