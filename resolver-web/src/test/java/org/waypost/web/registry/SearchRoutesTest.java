package org.waypost.web.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.text.PercentEncoding;
import org.waypost.text.Text;

/** The search, its feed, and the pages of a journal. */
class SearchRoutesTest extends RegistryTest {
  private static final String RECORDS =
      """
      title,creator,description,journal,volume,issue,startPage,date,category,forthcoming,resolution
      圖書館參考服務,王小明,,Notes,9,1,5,2001,History/Ming,,https://a.example/1
      服務與參考書,王小,,Notes,10,1,12,2002,History,,https://a.example/2
      Harbour libraries,"Roy, Ana",,Notes,10,1,3,2002,,,https://a.example/3
      Café tides,Ana Roy,About a harbour library and much else,Notes,10,2,1,2002,,yes,
      """;

  @BeforeEach
  void stock() throws Exception {
    load(RECORDS).ok();
    serve(4);
  }

  @Test
  void findsChineseAndEnglishAsReadersTypeThem() throws Exception {
    for (String line :
        List.of(
            "q=參考服務>圖書館參考服務",
            "q=图书馆>圖書館參考服務",
            "q=館>圖書館參考服務",
            "q=參考+服務&creator=小明>圖書館參考服務",
            "q=CAFE>Café tides",
            "title=roy>",
            "q=((>",
            "q=harbour+library>Harbour libraries|Café tides",
            "title=tides&creator=王小明>",
            "title=tides&creator=王小明&op=or&sort=newest>Café tides|圖書館參考服務",
            "q=tides+OR+館&sort=newest>Café tides|圖書館參考服務",
            "author=Roy,+Ana>Café tides|Harbour libraries",
            "author=王小>服務與參考書",
            "category=History>服務與參考書|圖書館參考服務",
            "volume=10&sort=issue>Café tides|Harbour libraries|服務與參考書")) {
      assertThat(String.join("|", titles(PercentEncoding.url(Text.before(line, '>')))))
          .as(line)
          .isEqualTo(line.substring(line.indexOf('>') + 1));
    }
  }

  @Test
  void aJournalBrowsesByIssueAndMarksWhatIsForthcoming() throws Exception {
    Document journal = site.page(site.page("/journals").select(".records a").attr("href"));
    assertThat(journal.select(".records h3").eachText())
        .containsExactly("Harbour libraries", "服務與參考書");
    assertThat(journal.select(".letters a").eachText())
        .containsExactly("issue 1", "issue 2 Forthcoming", "issue 1");
    assertThat(
            site.page(journal.select(".letters a").last().attr("href"))
                .select(".records h3")
                .text())
        .isEqualTo("圖書館參考服務");
  }

  @Test
  void theFeedAndOpenSearchSpeakTheReadersLanguage() throws Exception {
    assertThat(site.get("/feed?ui-lang=zh-Hant").body())
        .contains("最新典藏")
        .containsSubsequence("Café tides", "圖書館參考服務");
    assertThat(site.get("/opensearch.xml").body())
        .contains(
            "Search the collections of Port Library",
            "https://links.example/search?q={searchTerms}");
  }
}
