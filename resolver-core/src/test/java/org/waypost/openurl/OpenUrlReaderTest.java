package org.waypost.openurl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.citation.Citation;
import org.waypost.citation.Finding;
import org.waypost.citation.Genre;
import org.waypost.citation.Tag;

class OpenUrlReaderTest {
  private static final OpenUrlReader READER = new OpenUrlReader();

  private static ContextObject read(String query) throws OpenUrlException {
    return READER.read(query).objects().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      atitle=Salt%20&%20Light&issn=1234-5679            | atitle  | Salt & Light     | unescaped-ampersand
      atitle=100%+sure                                  | atitle  | 100% sure        | bare-percent
      title=T&aulast=M%FCller                           | aulast  | Müller           | wrong-charset
      atitle=Caf%25C3%25A9                              | atitle  | Café             | double-encoding
      atitle=Salt+%26amp%3B+Light                       | atitle  | Salt & Light     | html-escapes
      title=T&amp;volume=4                              | volume  | 4                | escaped-separator
      ?title=T                                          | title   | T                | leading-separator
      title=T&volume=Vol.+14                            | volume  | 14               | labelled-number
      title=T&volume=ahead-of-print&spage=1             | spage   |                  | placeholder
      title=T&volume=0&issue=0                          | volume  |                  | placeholder
      title=T&aulast=Smith+JA                           | aulast  | Smith            | whole-name
      rft_id=https://doi.org/10.5555/abc%3Futm%3Dx      | doi     | 10.5555/abc      | identifier-prefix
      TITLE=T                                           | title   | T                | key-case
      title=T&volume=4&volume=5                         | volume  | 4                | repeated-key
      title=T&volume=4&rft.volume=5                     | volume  | 5                | versions-mixed
      title=T&&volume=4                                 | volume  | 4                | stray-separator
      title=Harbour+studies+/                           | title   | Harbour studies  | catalogue-punctuation
      doi=10.5555/ABC                                   | doi     | 10.5555/abc      | identifier-as-key
      rft_id=info:doi/https://doi.org/10.5555/abc       | doi     | 10.5555/abc      | identifier-prefix
      title=T&spage=637&epage=41                        | epage   | 641              | shortened-end-page
      title=T&aulast=Roy,+Ann                           | aufirst | Ann              | whole-name
      title=T&au=Roy,+Ann                               | aulast  | Roy              | author-from-au
      sid=OVID:medline&pid=%3CAN%3E123%3C/AN%3E&title=T | pmid    | 123              | source-rule
      """)
  void repairsAndRecords(String query, String tag, String value, String finding) throws Exception {
    ContextObject object = read(query);
    assertThat(object.citation().get(Tag.named(tag))).isEqualTo(value);
    assertThat(object.findings()).extracting(Finding::code).contains(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ctx_enc=info:ofi/enc:Big5&rft.jtitle=%B1%D0%A8%7C | 教育
      ctx_enc=info:ofi/enc:GBK&rft.jtitle=%BD%CC%D3%FD  | 教育
      title=%u6559%u80B2                                | 教育
      title=Educación y niñez                           | Educación y niñez
      title=%93Tides%94                                 | “Tides”
      """)
  void readsEachCharacterSet(String query, String title) throws Exception {
    assertThat(read(query).citation().get(Tag.TITLE)).isEqualTo(title);
  }

  @ParameterizedTest
  @CsvSource({
    "20190305,2019-03-05",
    "Spring+2019,2019",
    "2019-02-31,2019-02",
    "March+2019,2019-03",
    "2008-00-00,2008",
    "c1999.,1999"
  })
  void keepsOnlyThePrecisionThatADateHas(String sent, String read) throws Exception {
    assertThat(read("title=T&date=" + sent).citation().date()).hasToString(read);
  }

  @ParameterizedTest
  @CsvSource({
    "rft.genre=unknown&rft.jtitle=Harbour&rft.atitle=Tides&rft.volume=4,ARTICLE",
    "isbn=9780306406157,BOOK",
    "genre=article&isbn=9780306406157&atitle=Tides&title=Ports,BOOKITEM",
    "genre=journal&issn=1234-5679&atitle=Tides,ARTICLE",
    "issn=1234-5679,JOURNAL",
    "genre=Doctoral+Thesis&title=Tides,DISSERTATION",
    "rft_val_fmt=info:ofi/fmt:kev:mtx:patent&rft.number=123,PATENT"
  })
  void takesTheGenreThatTheFieldsBearOut(String query, Genre genre) throws Exception {
    assertThat(read(query).citation().genre()).isEqualTo(genre);
  }

  @Test
  void aDissertationCitedInItsAbstractsJournalIsADissertation() throws Exception {
    Citation citation =
        read("genre=article&issn=0419-4209&atitle=Tides+and+trade&aulast=Roy").citation();
    assertThat(citation.genre()).isEqualTo(Genre.DISSERTATION);
    assertThat(citation.get(Tag.TITLE)).isEqualTo("Tides and trade");
  }

  @Test
  void repeatedIdentifiersAndAuthorsAllSurvive() throws Exception {
    Citation citation =
        read("rft_id=info:doi/10.5555/abc&rft_id=info:pmid/123&rft.au=Lee;Kim&rft.au=Roy")
            .citation();
    assertThat(citation.tags())
        .containsEntry(Tag.DOI, "10.5555/abc")
        .containsEntry(Tag.PMID, "123");
    assertThat(citation.authors()).containsExactly("Lee;Kim", "Roy");
  }

  @Test
  void theOtherEntitiesStayOutOfTheCitation() throws Exception {
    ContextObject object =
        read(
            "rft.atitle=Tides&rfe_id=info:doi/10.5555/citing&rfe.atitle=Other&req_id=mailto:a@b.example"
                + "&res_id=https://links.example&rfr_id=info:sid/acme:db&svc.fulltext=yes&ctx_id=7&ctx_tim=2020");
    assertThat(object.citation().tags()).containsOnlyKeys(Tag.ATITLE);
    assertThat(object.context())
        .isEqualTo(
            new Context(
                "1.0",
                "acme:db",
                null,
                "7",
                "2020",
                List.of("info:doi/10.5555/citing"),
                List.of("mailto:a@b.example"),
                List.of("https://links.example"),
                List.of("fulltext")));
  }

  @Test
  void aContextObjectMayComeByValue() throws Exception {
    String inner = "rft.atitle=Salt+%26+Light&rft.issn=1234-5679";
    assertThat(
            read("url_ver=Z39.88-2004&url_ctx_val=" + URLEncoder.encode(inner, UTF_8)).citation())
        .isEqualTo(read(inner).citation());
  }

  @Test
  void aDoubleAmpersandSeparatesObjectsThatShareTheFirstSource() throws Exception {
    assertThat(READER.read("sid=A:B&id=pmid:1&&id=pmid:2").objects())
        .extracting(each -> each.citation().get(Tag.PMID), each -> each.context().referrer())
        .containsExactly(tuple("1", "A:B"), tuple("2", "A:B"));
  }

  @ParameterizedTest
  @CsvSource({
    "genre=journal&issn=1234-5679&spage=7,tag-not-in-genre",
    "id=pmid:1&pid=x,pid-without-sid"
  })
  void strictRefusesWhatIsOtherwiseAFinding(String query, String code) throws Exception {
    assertThat(read(query).findings()).extracting(Finding::code).contains(code);
    assertThatThrownBy(
            () -> new OpenUrlReader(true, Sources.shipped(), ByReference.NOWHERE).read(query))
        .isInstanceOfSatisfying(OpenUrlException.class, e -> assertThat(e.code()).isEqualTo(code));
  }

  @Test
  void aRequestThatNamesNothingKeepsWhatWasUnderstood() {
    assertThatThrownBy(() -> read("volume=3&issn=&id=doi:&title=null"))
        .isInstanceOfSatisfying(
            OpenUrlException.class,
            e -> assertThat(e.understood().tags()).isEqualTo(Map.of(Tag.VOLUME, "3")));
  }
}
