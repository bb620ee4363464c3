package org.waypost.registry.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OaiReplyTest {
  private static final String RECORD =
      "<record><header><identifier>oai:a:1</identifier></header><metadata><dc><title>%s</title></dc></metadata></record>";
  private static final String PAGE = "<OAI-PMH><ListRecords>" + RECORD + "</ListRecords></OAI-PMH>";

  private static List<String> read(byte[] reply) throws IOException {
    Path file = Files.write(Files.createTempFile("reply", ".xml"), reply);
    List<String> titles = new ArrayList<>();
    try {
      OaiReply.read(
          file,
          null,
          entry ->
              titles.add(
                  entry.deleted()
                      ? "deleted"
                      : HarvestedRecordMapper.of(entry, "https://a.example/oai").title()));
      return titles;
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void whatIsNearlyXmlIsRead() throws IOException {
    assertThat(
            read(
                ("<b>Warning</b>: x\n<?xml version='1.0'?>"
                        + PAGE.formatted(
                            "A\u000BB&#11;R&D &eacute;&nosuch; &amp;lt;<![CDATA[ &amp;]]>")
                        + "0.3 s")
                    .getBytes(UTF_8)))
        .containsExactly("A B R&D é&nosuch; &lt; &amp;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1&#150;2, it&#146;s &#x93;so&#x94;|1–2, it’s “so”",
        "&#55360;&#56320; &#xD840;&#xDC00; a&#xD840;&#65;|𠀀 𠀀 a A",
        "a<?xml version=\"1.0\"?>b|ab",
        "p < 0.05, a<b <https://a.example/><![CDATA[ <]]>|p < 0.05, a<b <https://a.example/> <",
        "a <mml:mi xlink:href=\"x\">b</mml:mi>|a b",
        "a<br>b|oai:a:1"
      })
  void aFaultInOneRecordLeavesTheOthers(String written, String title) throws IOException {
    String page = "<OAI-PMH><ListRecords>" + RECORD.repeat(3) + "</ListRecords></OAI-PMH>";
    assertThat(read(page.formatted("before", written, "after").getBytes(UTF_8)))
        .containsExactly("before", title, "after");
  }

  @Test
  void aPageThatBreaksOffIsNotTakenForAWholeOne() {
    String page = "<OAI-PMH><ListRecords>" + RECORD.formatted("a < b") + RECORD;
    for (int cut : List.of(0, 20)) {
      assertThatThrownBy(() -> read(page.substring(0, page.length() - cut).getBytes(UTF_8)))
          .hasMessageContaining("not well formed");
    }
  }

  @Test
  void aPartOfAnArticleIsPlacedInThatArticlesJournal() {
    assertThat(
            SourceCitationParser.withCommas(
                "Crabs in ports, pp. 6-13 in Tides, 57(2), 9, (2025-12-23)"))
        .isEqualTo(new SourceCitationParser.Place("Tides", "57", "2", "", "9", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Big5", "UTF-8"})
  void big5IsReadWhateverIsDeclared(String declared) throws IOException {
    assertThat(
            read(
                ("<?xml version='1.0' encoding='" + declared + "'?>" + PAGE.formatted("數位典藏國家型計畫"))
                    .getBytes("Big5")))
        .containsExactly("數位典藏國家型計畫");
  }

  @Test
  void version11IsRead() throws IOException {
    assertThat(
            read(
                ("<ListRecords xmlns='http://www.openarchives.org/OAI/1.1/OAI_ListRecords'><responseDate>2001-06-01T19:20:30-04:00</responseDate>"
                        + RECORD.formatted("Old")
                        + "<record status='deleted'><header><identifier>oai:a:2</identifier></header></record></ListRecords>")
                    .getBytes(UTF_8)))
        .containsExactly("Old", "deleted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<html><body/></html>|not OAI-PMH",
        "<!DOCTYPE x []><OAI-PMH/>|DOCTYPE",
        "<OAI-PMH><ListRecords><record>|not well formed",
        "<OAI-PMH/>|neither records"
      })
  void anythingElseIsRefusedWithItsCause(String reply, String cause) {
    assertThatThrownBy(() -> read(reply.getBytes(UTF_8))).hasMessageContaining(cause);
  }

  @Property(seed = "7", tries = 300)
  void noTextInAValueCostsItsRecord(@ForAll("pieces") List<String> pieces) throws IOException {
    String text = String.join("", pieces);
    assertThat(
            read(
                PAGE.formatted(
                        "t</title><source>"
                            + text
                            + "</source><identifier>"
                            + text
                            + "</identifier><date>"
                            + text
                            + "</date><title>")
                    .getBytes(UTF_8)))
        .containsExactly("t");
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            "&",
            "&#",
            "x",
            "0",
            "12",
            ";",
            "; ",
            "\u0001",
            "Vol. ",
            "卷",
            "期",
            "(2003)",
            "-",
            ", ",
            "t. ",
            "民",
            "https://a.example/",
            "ISSN 1234-5679",
            "𠀀",
            "D800",
            ":",
            "10.5555/")
        .list()
        .ofMaxSize(14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tides; Vol. 7, Núm. 1 (2020); 11-24|Tides/7/1/2020/11/24",
        "Tides: a review; núm. 69 (2013): Vol. 2 of the papers; 244-255|Tides: a review//69/2013/244/255",
        "Tides; v.21, n.1, jan./abr. 2015; 110-129|Tides/21/1/2015/110/129",
        "Wind; Water; Vol. 8 No. 2 (2015)|Wind; Water/8/2/2015//",
        "Tides; Bd. 3 Nr. 1-2 (1999); e123|Tides/3/1-2/1999/e123/",
        "Tides; Том 5 № 2 (2018); i-iv|Tides/5/2/2018/i/iv",
        "Tides; Cilt 4 Sayı 1 (2021); 1-9|Tides/4/1/2021/1/9",
        "港灣; 卷 7 期 1 (2020); 3-8|港灣/7/1/2020/3/8",
        "港灣; 第40卷第4期 (2003); 3-8|港灣/40/4/2003/3/8",
        "港灣; 40卷 4期 2003; 3-8|港灣/40/4/2003/3/8",
        "Tides; 호. 3 번호. 2 (2020)|Tides/3/2/2020//",
        "Tides; 2019: Special; 5-6|Tides///2019/5/6",
        "Tides; 2023: Volume 10, Issue 2; 5-6|Tides/10/2/2023/5/6",
        "Tides; Vol 3 No 1 (2020); Hal. 1-10|Tides/3/1/2020/1/10",
        "Tides; Vol 3 No 1 (2020); 12-20, 25|Tides/3/1/2020/12/20",
        "Tides; Vol 3 No 1 (2020); 1-10; |Tides/3/1/2020/1/10",
        "Tides; 11-24|Tides////11/24"
      })
  void ojsSourcesAreTakenApart(String source, String parts) {
    SourceCitationParser.Place place = SourceCitationParser.ojs(source);
    assertThat(
            String.join(
                "/",
                place.journal(),
                place.volume(),
                place.issue(),
                place.year(),
                place.firstPage(),
                place.lastPage()))
        .isEqualTo(parts);
  }
}
