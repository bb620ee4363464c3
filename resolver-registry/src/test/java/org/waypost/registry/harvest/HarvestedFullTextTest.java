package org.waypost.registry.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.harvest.StandInRepository.page;
import static org.waypost.registry.harvest.StandInRepository.record;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.waypost.registry.search.SearchQuery;

/** Which harvested records the resolver offers as full text. */
class HarvestedFullTextTest extends HarvestSourceTest {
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
    harvest();
    assertThat(library.titles(SearchQuery.Filter.COLLECTION, "r")).hasSameSizeAs(cases);
    SoftAssertions each = new SoftAssertions();
    for (int n = 0; n < cases.size(); n++) {
      each.assertThat(String.join(", ", library.offers("id=oai:r.example:n" + n)))
          .as(cases.get(n)[1])
          .isEqualTo(cases.get(n)[0]);
    }
    each.assertAll();
  }

  @Test
  void onlyARecordWithFullTextIsOfferedAsSuch() throws Exception {
    String ojs =
        "<identifier>https://j.example/article/view/%d</identifier><source>J; Vol. 2 No. 3 (2015); %1$d-99</source><source>2434-561X</source><source>10.5555/issue</source>";
    repository.on(
        "ListRecords",
        page(
            "",
            record(
                "galley",
                ojs.formatted(5) + "<relation>https://j.example/article/view/5/8</relation>"),
            record("bare", ojs.formatted(7)),
            record(
                "closed",
                "<identifier>https://r.example/9.pdf</identifier><rights>info:eu-repo/semantics/embargoedAccess</rights>"),
            record(
                "eprint",
                "<identifier>https://r.example/1/a.pdf</identifier><identifier>Roy, A (2010) eprint. Gulf Review, 64 (9). pp. 750-1. ISSN 0143-005X</identifier><relation>10.5555/e</relation>")));
    harvest();
    assertThat(library.titles(SearchQuery.Filter.COLLECTION, "r")).hasSize(4);
    assertThat(library.offers("issn=2434-561X&volume=2&spage=5"))
        .containsExactly("fulltext article https://j.example/article/view/5");
    assertThat(library.offers("issn=2434-561X&volume=2&spage=7"))
        .containsExactly("abstract article https://j.example/article/view/7");
    assertThat(library.offers("id=oai:r.example:closed"))
        .containsExactly("abstract book https://r.example/9.pdf");
    assertThat(library.offers("issn=0143-005X&volume=64&spage=750"))
        .isEqualTo(library.offers("id=doi:10.5555/e"))
        .containsExactly("fulltext article https://r.example/1/a.pdf");
    assertThat(library.offers("id=doi:10.5555/issue")).isEmpty();
    assertThat(library.offers("issn=0143-005X")).isEmpty();
  }
}
