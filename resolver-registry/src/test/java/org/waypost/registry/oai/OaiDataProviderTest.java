package org.waypost.registry.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.Waiting.eventually;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.text.Text;
import org.waypost.xml.XmlParser;

class OaiDataProviderTest extends EachDatabaseTest {
  private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";

  private Document ask(String query) throws Exception {
    String reply = library.oai(query);
    XmlParser.parse(reply.getBytes(UTF_8), null);
    return Jsoup.parse(reply, Parser.xmlParser());
  }

  private List<String> listed(String query) throws Exception {
    return ask(query).select("header > identifier").eachText();
  }

  @Test
  void eachFaultGetsItsCode() throws Exception {
    RegistryRecord book = library.store().byId(library.load(books(1)).ok().get(0));
    String id = "oai:library.example:" + book.id();
    for (String line :
        List.of(
            "badVerb verb=Identify&verb=Identify",
            "badVerb verb=%00%FF<",
            "badArgument verb=Identify&%0B=1",
            "badArgument " + LIST + "&from=2026-02-30",
            "badArgument " + LIST + "&from=2026-01-02&until=2026-01-01",
            "badArgument " + LIST + "&set=a+b",
            "badArgument " + LIST + "&resumptionToken=x",
            "badArgument verb=GetRecord&metadataPrefix=oai_dc&identifier=%22<",
            "noRecordsMatch " + LIST + "&from=2999-01-01",
            "noSetHierarchy verb=ListSets",
            "noSetHierarchy " + LIST + "&set=a",
            "badResumptionToken verb=ListSets&resumptionToken=x",
            "idDoesNotExist verb=ListMetadataFormats&identifier=oai:x:y",
            "cannotDisseminateFormat verb=GetRecord&metadataPrefix=oai_doaj&identifier=" + id)) {
      Document reply = ask(line.substring(line.indexOf(' ') + 1));
      assertThat(reply.select("error").attr("code")).as(line).isEqualTo(Text.before(line, ' '));
      assertThat(reply.select("request").hasAttr("verb"))
          .isEqualTo(!line.matches("bad(Verb|Argument).*"));
    }
    library
        .store()
        .change(
            "test",
            "withdraw",
            () -> {},
            change -> {
              change.replace(book, book.withdrawnFor(""));
              return true;
            });
    assertThat(ask("verb=ListMetadataFormats&identifier=" + id).select("error").attr("code"))
        .isEqualTo("noMetadataFormats");
    assertThat(
            ask("verb=ListRecords&metadataPrefix=mods").select("header[status=deleted], metadata"))
        .hasSize(1);
  }

  @Test
  void setsNestAndEveryFormatSurvivesAnyText() throws Exception {
    library
        .load(
            "title,journal,date,category,resolution\n\"A\u000B]]>\uFFFF𠀀 <?xml\",J,2001,歷史/Ming;Maps,https://a.example/\n",
            options().collection("books"))
        .ok();
    library.load(ARTICLE, options().exportable(false)).ok();
    assertThat(ask("verb=ListSets").select("setName").eachText())
        .containsExactlyInAnyOrder("books", "Maps", "歷史", "歷史/Ming");
    for (String spec : ask("verb=ListSets").select("setSpec").eachText()) {
      assertThat(listed(LIST + "&set=" + spec)).hasSize(1);
    }
    for (String prefix : ask("verb=ListMetadataFormats").select("metadataPrefix").eachText()) {
      Document list = ask("verb=ListRecords&metadataPrefix=" + prefix);
      assertThat(list.text()).contains("A ]]>𠀀 <?xml");
      assertThat(list.select("header[status=deleted]")).hasSize(prefix.equals("oai_doaj") ? 1 : 0);
    }
  }

  @Test
  void aListMissesNothingWhileRecordsChangeAndTheStoreIsOpenedAgain() throws Exception {
    library.load(books(1100)).ok();

    Document page = ask(LIST);
    assertThat(page.select("resumptionToken").attr("completeListSize")).isEqualTo("1100");
    library.load(books(1101).replace("Book 3,", "Early,").replace("Book 700,", "Late,")).ok();
    library.close();

    List<String> seen = new ArrayList<>(page.select("identifier").eachText());
    for (int pages = 1; !page.select("resumptionToken").text().isEmpty(); pages++) {
      assertThat(pages).as("pages without an end").isLessThan(20);
      page = ask("verb=ListIdentifiers&resumptionToken=" + page.select("resumptionToken").text());
      assertThat(page.select("resumptionToken").attr("cursor"))
          .isEqualTo(Integer.toString(seen.size()));
      seen.addAll(page.select("identifier").eachText());
    }
    assertThat(new HashSet<>(seen)).hasSize(1101);
  }

  @Test
  void aLongImportIsDatedAfterAnyReplyThatDidNotSeeIt() throws Exception {
    library.load(books(1)).ok();
    List<String> dates = new ArrayList<>();
    library.loadHeardBy(
        new BatchImport.Listener() {
          @Override
          public void progress(double share, long records) {
            Assertions.assertThatCode(() -> dates.add(dateOfALaterReplyWithOneRecord()))
                .doesNotThrowAnyException();
          }
        },
        ARTICLE);
    assertThat(listed(LIST + "&from=" + dates.get(0)))
        .singleElement()
        .asString()
        .contains(":heard-");
  }

  /**
   * Dates count whole seconds, so only a reply of a later second tells an import's start from its
   * end.
   */
  private String dateOfALaterReplyWithOneRecord() throws Exception {
    String first = ask(LIST).select("responseDate").text();
    eventually(() -> ask(LIST).select("responseDate").text().compareTo(first) > 0);
    Document later = ask(LIST);
    assertThat(later.select("header")).hasSize(1);
    return later.select("responseDate").text();
  }
}
