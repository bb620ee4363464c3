package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.URLEncoder;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.SiteTest;
import org.waypost.TestSite;
import org.waypost.text.PercentEncoding;

class CiteTest extends SiteTest {
  private static final String ARTICLE =
      TestSite.ARTICLE + "&epage=19&au=Roy,+Ann&au=Ng+JK&id=doi:10.5555/abc";

  @BeforeEach
  void start() throws IOException {
    site.start("{}");
  }

  @Test
  void theMenuLeadsToApaAndChicago() throws Exception {
    Document page =
        site.page(site.page("/sfxmenu?" + ARTICLE).select("a:contains(APA)").attr("href"));
    assertThat(page.select(".copyable").eachText())
        .containsExactly(
            "Roy, A., & Ng, J. K. (2019). Tides. Harbour Studies, 30(2), 7–19. https://doi.org/10.5555/abc",
            "Roy, Ann, and J. K. Ng. “Tides.” Harbour Studies 30, no. 2 (2019): 7–19. https://doi.org/10.5555/abc.");
    assertThat(page.select(".copyable i").eachText()).contains("Harbour Studies");
  }

  @Test
  void chineseNamesKeepTheirOrder() throws Exception {
    String query =
        "title=T&isbn=0306406152&date=2019&aulast=%E9%82%B1&aufirst=%E7%82%AF%E5%8F%8B&au=%E6%9E%97,%E4%BF%A1%E6%88%90";
    assertThat(site.page("/cite?" + query).select(".copyable").eachText())
        .hasSize(2)
        .allMatch(text -> text.matches("邱炯友.*林信成.*"));
    assertThat(site.get("/cite?format=bibtex&" + query).body())
        .contains("author = {{邱炯友} and {林信成}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     au=王 小明                               | 王小明
     au=王小明,李四,張三                      | 王小明; 李四; 張三
     aulast=Li&aufirst=Wei&au=Lin, Xu         | Li, Wei; Lin, Xu
     aulast=MULLER&au=Müller, Hans            | Müller, Hans
     au=Smith, John and Roy, Ann              | Smith, John; Roy, Ann
     au=Smith J, Roy A&aucorp=The Tide Group  | Smith, J.; Roy, A.; The Tide Group
     """)
  void eachAuthorIsNamedOnce(String fields, String authors) throws Exception {
    assertThat(
            site.get("/cite?format=ris&title=T&" + PercentEncoding.url(fields))
                .body()
                .lines()
                .filter(line -> line.startsWith("AU"))
                .map(line -> line.substring(6)))
        .containsExactly(authors.split("; "));
  }

  @Test
  void aStyleClaimsNoMoreThanIsKnownAndSaysWhereAPreprintIs() throws Exception {
    assertThat(
            site.page("/cite?atitle=Tides&issn=1234-5679&date=1998&id=doi:10.5555/q")
                .select(".copyable")
                .eachText())
        .allMatch(text -> text.contains("doi.org/10.5555/q") && !text.contains("ahead"));
    assertThat(site.page("/cite?atitle=Tides&id=arXiv:1707.08567").select(".copyable").eachText())
        .allMatch(text -> text.contains("arxiv.org/abs/1707.08567"));
  }

  @Test
  void risHasEachFieldOnItsLine() throws Exception {
    assertThat(site.get("/cite?format=ris&" + ARTICLE).body().lines())
        .containsExactly(
            "TY  - JOUR",
            "AU  - Roy, Ann",
            "AU  - Ng, J. K.",
            "TI  - Tides",
            "T2  - Harbour Studies",
            "PY  - 2019",
            "VL  - 30",
            "IS  - 2",
            "SP  - 7",
            "EP  - 19",
            "SN  - 1234-5679",
            "DO  - 10.5555/abc",
            "ER  - ");
  }

  @Test
  void aTitleStaysTextInEveryFormat() throws Exception {
    String query =
        "issn=1234-5679&atitle="
            + URLEncoder.encode("50% <b>off</b> } \\input{x}\r\nER  - ", UTF_8);
    assertThat(site.page("/cite?" + query).select(".copyable").first().text())
        .contains("50% <b>off</b> }");
    assertThat(
            site.get("/cite?format=ris&" + query)
                .body()
                .lines()
                .filter(line -> line.startsWith("ER")))
        .hasSize(1);
    assertThat(
            new BibTeXParser()
                .parse(new StringReader(site.get("/cite?format=bibtex&" + query).body()))
                .getEntries()
                .values())
        .singleElement()
        .satisfies(
            entry ->
                assertThat(entry.getField(BibTeXEntry.KEY_TITLE).toUserString())
                    .startsWith("50\\% <b>off</b> \\textbraceright{} \\textbackslash{}input"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id=pmid:1",
        "genre=patent&rft.number=7",
        "genre=dissertation&title=T&rft.inst=U",
        "genre=bookitem&atitle=A&spage=xii&epage=e9&edition=2nd",
        "title=T&au=,+,x&volume=-&issue=1-&spage=9&epage=1"
      })
  void aPoorCitationIsStillFormatted(String query) throws Exception {
    assertThat(site.page("/cite?" + query).select("h2").eachText())
        .containsExactly("APA", "Chicago");
  }

  @Test
  void theMenusCoinsIsTheCitation() throws Exception {
    assertThat(
            site.resolve(site.page("/sfxmenu?" + ARTICLE).select("span.Z3988").attr("title"))
                .get("citation"))
        .isEqualTo(site.resolve(ARTICLE).get("citation"));
  }
}
