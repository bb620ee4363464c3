package org.waypost.resolve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waypost.TestLibrary;
import org.waypost.citation.Finding;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrlException;
import org.waypost.policy.Requester;

class CopiesTest {
  private TestLibrary library;

  @BeforeEach
  void open(@TempDir Path folder) {
    library = new TestLibrary(folder);
  }

  /** Each run is an address, a first and a last date, and an embargo. */
  private void holds(String id, String... runs) {
    library.holdings(
        id,
        TestLibrary.HEADER
            + Stream.of(runs)
                .map(run -> "Harbour Studies|1234-5679|" + run + "\n")
                .collect(joining()));
  }

  private List<String> stated(String query) {
    return library.copies("issn=1234-5679&" + query).stream()
        .map(copy -> copy.packageId() + ": " + copy.coverage())
        .toList();
  }

  @Test
  void theRowsOnOnePlatformAreOneLinkThatStatesAllRuns() {
    holds("archive", "https://a.example/old|1933|1960|", "https://a.example/mid|1940|1950|");
    holds("current", "https://www.a.example/new|1998|2005|", "https://a.example/newer|2006||P1Y");
    assertThat(stated("genre=journal"))
        .singleElement()
        .asString()
        .startsWith("current: 1933 to 1960 and 1998 to present, except");
    assertThat(library.copies("issn=1234-5679&date=1955"))
        .extracting(Service::url)
        .containsExactly("https://a.example/old");
    assertThat(library.resolve("issn=1234-5679").excluded())
        .extracting(Exclusion::packageId, Exclusion::reason)
        .containsExactly(tuple("archive", Exclusion.Reason.DUPLICATE));
  }

  @Test
  void aGapWithinTwoYearsIsStated() {
    holds("a", "https://a.example/j|1990|2000-02|", "https://a.example/j|2001-11||");
    assertThat(stated("genre=journal")).containsExactly("a: 1990 to 2000 and 2001 to present");
  }

  @Test
  void twoDoisAreNotOnePlatform() {
    holds("a", "https://doi.org/10.1111/x|1933|1960|");
    holds("b", "https://doi.org/10.2307/y|1950||");
    assertThat(stated("date=1955")).containsExactly("a: 1933 to 1960", "b: 1950 to present");
  }

  @Test
  void aLinkStatesNoRunOfAnotherAudience() {
    holds("all", "https://a.example/j|1998||");
    holds("law", "https://a.example/j|1933|1960|");
    library.settings("{audiences: [{id: law}], packages: [{file: law.txt, audiences: [law]}]}");
    assertThat(stated("genre=journal")).containsExactly("all: 1998 to present");
    assertThat(stated("sfx.institute=law"))
        .containsExactly("all: 1933 to 1960 and 1998 to present");
  }

  @Test
  void aFreeLinkStatesOnlyFreeYearsAndLeavesTheLicensedLinkBesideIt() {
    library.holdings(
        "free",
        "publication_title|print_identifier|title_url|date_first_issue_online|date_last_issue_online|access_type\nHarbour Studies|1234-5679|https://a.example/free|1950|2000|F\n");
    holds("paid", "https://a.example/paid|1990||");
    library.settings("packages: [{file: free.txt, priority: 5}]");
    assertThat(stated("genre=journal"))
        .containsExactly("free: 1950 to 2000", "paid: 1950 to present");
  }

  @Test
  void anOutageHoldsForThePlatformWhicheverPackageHasIt() {
    holds("consortium", "https://a.example/j|1990||");
    holds("other", "https://b.example/j|1990||");
    holds("publisher", "https://a.example/archive|1950|1989|");
    library.settings("packages: [{file: publisher.txt, outage: Down}]");
    assertThat(library.copies("issn=1234-5679&date=2019"))
        .extracting(Service::packageId, Service::outage)
        .containsExactly(tuple("other", null), tuple("consortium", "Down"));
  }

  @Test
  void anUndatedRequestPrefersTheCurrentAndThenTheFullerRunButPriorityComesFirst() {
    holds("a", "https://a.example/|1850|2009|");
    holds("b", "https://b.example/|2010||");
    holds("c", "https://c.example/|1990||");
    assertThat(library.copies("issn=1234-5679"))
        .extracting(Service::packageId)
        .containsExactly("c", "b", "a");
    library.settings("packages: [{file: a.txt, priority: 1}]");
    assertThat(library.copies("issn=1234-5679"))
        .extracting(Service::packageId)
        .containsExactly("a", "c", "b");
  }

  @Test
  void anArticleThatIsInNoIssueYetPrefersThePublisher() {
    holds("a", "https://search.ebscohost.com/direct.asp?db=a9h&jid=HS|1990||");
    holds("b", "https://acme.example/j|1990||");
    String article = "issn=1234-5679&date=2025-05&atitle=Tides&id=doi:10.5555/a";
    assertThat(library.copies(article)).extracting(Service::packageId).containsExactly("b", "a");
    assertThat(library.copies(article + "&volume=36&issue=1&spage=7"))
        .extracting(Service::packageId)
        .containsExactly("a", "b");
  }

  @Test
  void aYearInAVolumeColumnIsNotCalledAVolume() {
    library.holdings(
        "a",
        "publication_title|print_identifier|title_url|date_first_issue_online|num_first_vol_online\nHarbour Studies|1234-5679|https://a.example/||1998\nDock Notes|0020-1693|https://a.example/d|1998|1998\n");
    assertThat(stated("genre=journal")).containsExactly("a: 1998 to present");
    assertThat(library.resolve("issn=0020-1693&date=1990").excluded().get(0).message())
        .asString()
        .startsWith("Starts with 1998,");
  }

  @Test
  void anAnswerHasALargestNumberOfCopiesAndSaysSo() {
    library.holdings(
        "series",
        TestLibrary.HEADER
            + IntStream.range(0, 500)
                .mapToObj(
                    n ->
                        "Meeting %1$d on Ports|1234-5679|https://s.example/%1$d|1990||\n"
                            .formatted(n))
                .collect(joining()));
    Resolution crowded = library.resolve("issn=1234-5679&date=2019");
    assertThat(crowded.partial()).isTrue();
    assertThat(crowded.findings()).extracting(Finding::code).contains("too-many-copies");
    assertThat(library.copies("issn=1234-5679&date=2019")).hasSize(25).noneMatch(Service::certain);
    assertThat(library.copies("issn=1234-5679&date=2019&title=Meeting+471+on+Ports"))
        .extracting(Service::url, Service::certain)
        .containsExactly(tuple("https://s.example/471", true));
  }

  @Test
  void onlyASmallRequestIsAnsweredAtOnce() throws OpenUrlException {
    holds(
        "many",
        IntStream.range(0, 500)
            .mapToObj(n -> "https://a.example/" + n + "|1990||")
            .toArray(String[]::new));
    library.holdings(
        "few", TestLibrary.HEADER + "Dock Notes|0020-1693|https://a.example/d|1990||\n");
    KnowledgeBase base = library.loader().load();
    Requester reader = new Requester("", "");
    assertThat(base.resolver().resolveAtOnce(base.reader().read("issn=0020-1693"), reader))
        .hasSize(1);
    assertThat(base.resolver().resolveAtOnce(base.reader().read("issn=1234-5679"), reader))
        .isNull();
    assertThat(
            base.resolver()
                .resolveAtOnce(base.reader().read("issn=0020-1693&&issn=0020-1693"), reader))
        .isNull();
  }
}
