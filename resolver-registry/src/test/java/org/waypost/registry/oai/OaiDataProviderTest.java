package org.waypost.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;
import org.waypost.config.Settings;
import org.waypost.config.Setup;
import org.waypost.registry.importer.BatchImport;
import org.waypost.registry.importer.ImportOptions;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.store.RecordStore;
import org.waypost.text.Text;
import org.waypost.xml.XmlParser;

class OaiProviderTest extends RegistryTest {
  private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";

  private Document ask(String query) throws Exception {
    HttpResponse<String> reply = site.post("/oai", query.getBytes(UTF_8));
    assertThat(reply.statusCode()).isEqualTo(200);
    XmlParser.parse(reply.body().getBytes(UTF_8), null);
    return Jsoup.parse(reply.body(), Parser.xmlParser());
  }

  private List<String> listed(String query) throws Exception {
    return ask(query).select("header > identifier").eachText();
  }

  @Test
  void eachFaultGetsItsCode() throws Exception {
    String id = "oai:library.example:" + load(books(1)).ok().get(0);
    serve(1);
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
    site.run("withdraw", id).ok();
    assertThat(ask("verb=ListMetadataFormats&identifier=" + id).select("error").attr("code"))
        .isEqualTo("noMetadataFormats");
    assertThat(
            ask("verb=ListRecords&metadataPrefix=mods").select("header[status=deleted], metadata"))
        .hasSize(1);
  }

  @Test
  void setsNestAndEveryFormatSurvivesAnyText() throws Exception {
    load(
            "title,journal,date,category,resolution\n\"A\u000B]]>\uFFFF𠀀 <?xml\",J,2001,歷史/Ming;Maps,https://a.example/\n",
            "--collection",
            "books")
        .ok();
    load(ARTICLE, "--no-export").ok();
    serve(2);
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
  void aListMissesNothingWhileRecordsChangeAndTheServerRestarts() throws Exception {
    load(books(1100)).ok();
    site.start(SETTINGS);
    Document page = ask(LIST);
    assertThat(page.select("resumptionToken").attr("completeListSize")).isEqualTo("1100");
    load(books(1101).replace("Book 3,", "Early,").replace("Book 700,", "Late,")).ok();
    site.close();
    site.start(SETTINGS);
    List<String> seen = new ArrayList<>(page.select("identifier").eachText());
    while (!page.select("resumptionToken").text().isEmpty()) {
      page = ask("verb=ListIdentifiers&resumptionToken=" + page.select("resumptionToken").text());
      assertThat(page.select("resumptionToken").attr("cursor"))
          .isEqualTo(Integer.toString(seen.size()));
      seen.addAll(page.select("identifier").eachText());
    }
    assertThat(new HashSet<>(seen)).hasSize(1101);
  }

  @Test
  void aLongImportIsDatedAfterAnyReplyThatDidNotSeeIt() throws Exception {
    load(books(1)).ok();
    site.start(SETTINGS).write("late.xml", ARTICLE);
    List<String> dates = new ArrayList<>();
    Settings settings = Setup.read(site.path("")).settings();
    try (RecordStore store = RecordStore.open(settings, site.path("data"))) {
      new BatchImport(
              store,
              RecordAddresses.of(settings, ""),
              ImportOptions.of("late"),
              new BatchImport.Listener() {
                @Override
                public void progress(double share, long records) {
                  Assertions.assertThatCode(
                          () -> {
                            Thread.sleep(1100);
                            assertThat(listed(LIST)).hasSize(1);
                            dates.add(ask(LIST).select("responseDate").text());
                          })
                      .doesNotThrowAnyException();
                }
              })
          .run(site.path("late.xml"), "late.xml", false, "test");
    }
    assertThat(listed(LIST + "&from=" + dates.get(0)))
        .singleElement()
        .asString()
        .contains(":late-");
  }
}
