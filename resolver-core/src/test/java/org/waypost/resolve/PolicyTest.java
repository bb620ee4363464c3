package org.waypost.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.TestLibrary;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrl;
import org.waypost.target.ServiceType;
import org.waypost.text.WebAddress;

class PolicyTest {
  private static final String ARTICLE = "issn=1234-5679&date=2000&volume=11&spage=7";
  private static final String EZPROXY =
      "proxy: {type: ezproxy, url: 'https://login.proxy.example/login'}\n";

  private TestLibrary shelf;

  @BeforeEach
  void stock(@TempDir Path folder) {
    shelf = new TestLibrary(folder).holdings("paid", at("https://www.pub.example/a?x=1&y=2"));
  }

  private static String at(String url) {
    return TestLibrary.HEADER + "Harbour|1234-5679|" + url + "|1990||\n";
  }

  @ParameterizedTest
  @CsvSource({
    "ezproxy,https://p.example/login,https://p.example/login?qurl=https%3A%2F%2Fwww.pub.example%2Fa%3Fx%3D1%26y%3D2",
    "ezproxy,https://p.example/login?url=,https://p.example/login?url=https://www.pub.example/a?x=1&y=2",
    "openathens,https://go.openathens.net/redirector/u.example,https://go.openathens.net/redirector/u.example?url=https%3A%2F%2Fwww.pub.example%2Fa%3Fx%3D1%26y%3D2",
    "rewrite,https://p.example,https://www-pub-example.p.example/a?x=1&y=2",
    "wam,http://p.example,http://0-www.pub.example.p.example/a?x=1&y=2"
  })
  void eachProxyWrapsALinkOnce(String type, String url, String link) {
    shelf.settings("proxy: {type: " + type + ", url: '" + url + "'}");
    assertThat(shelf.copies(ARTICLE)).extracting(Service::url).containsExactly(link);
    assertThat(shelf.holdings("paid", at(link)).copies(ARTICLE))
        .extracting(Service::url)
        .containsExactly(link);
  }

  @Test
  void freeContentIsNotProxied() {
    shelf
        .settings(EZPROXY)
        .holdings(
            "paid",
            "publication_title|print_identifier|title_url|access_type\nHarbour|1234-5679|https://free.example/|F\n");
    assertThat(shelf.copies(ARTICLE))
        .extracting(Service::url)
        .containsExactly("https://free.example/");
  }

  @Test
  void readersOnListedAddressesSkipTheProxy() throws Exception {
    KnowledgeBase base =
        shelf.settings(EZPROXY.replace("}", ", skip-ips: [192.0.2.0/24]}")).loader().load();
    OpenUrl request = base.reader().read(ARTICLE);
    assertThat(
            Stream.of("192.0.2.7", "198.51.100.7")
                .map(
                    ip ->
                        WebAddress.host(
                            base.resolver().resolve(request, ip).get(0).services().get(0).url())))
        .containsExactly("www.pub.example", "login.proxy.example");
  }

  @Test
  void depthRanksCopiesUnlessPriorityOrAnOutageSaysOtherwise() {
    shelf.holdings("zeta", TestLibrary.HARBOUR);
    assertThat(shelf.copies(ARTICLE))
        .extracting(Service::packageId)
        .containsExactly("zeta", "paid");
    assertThat(shelf.settings("packages: [{file: paid.txt, priority: 1}]").copies(ARTICLE))
        .extracting(Service::packageId)
        .containsExactly("paid", "zeta");
    assertThat(
            shelf
                .settings(
                    "packages: [{file: zeta.txt, note: Two readers at once., outage: {message: Down., until: 2025-06-15}}]")
                .copies(ARTICLE))
        .extracting(Service::packageId, Service::outage, Service::note)
        .containsExactly(tuple("paid", null, null), tuple("zeta", "Down.", "Two readers at once."));
    assertThat(
            shelf
                .settings(
                    "packages: [{file: zeta.txt, outage: {message: Down., until: 2025-06-14}}]")
                .resolve(ARTICLE)
                .direct())
        .isNotNull();
  }

  @Test
  void aStudentGetsTheLoanFormAndNotTheStaffOnlyService() {
    shelf.settings(
        """
        audiences: [{id: staff, name: Staff}]
        packages: [{file: paid.txt, audiences: [staff]}]
        services: [{target: illiad, with: {base: "https://ill.example"}}]
        """);
    Resolution student = shelf.resolve(ARTICLE);
    assertThat(student.services().get(0).type()).isEqualTo(ServiceType.ILL);
    assertThat(student.excluded())
        .extracting(each -> each.message().toString())
        .containsExactly("Licensed only for: Staff.");
    assertThat(shelf.verdict(ARTICLE + "&sfx.institute=staff")).isEqualTo("certain");
  }

  @Test
  void aRuleHidesOnePackageOnlyWhileTheOtherIsOffered() {
    shelf
        .holdings("zeta", TestLibrary.HARBOUR.replace("1990", "1995"))
        .settings("rules: [{hide: {package: paid}, when: {package: zeta}}]");
    assertThat(shelf.resolve(ARTICLE).excluded())
        .extracting(each -> each.message().toString())
        .containsExactly("The library hides it because Acme Journals is offered.");
    assertThat(shelf.copies(ARTICLE.replace("2000", "1992")))
        .extracting(Service::packageId)
        .containsExactly("paid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      drop: true                           | rule
      set: {date_first_issue_online: 2005} | before-coverage
      set: {embargo_info: P30Y}            | embargo
      set: {title_url: 'https://b.example'} | certain
      """)
  void correctionsApplyToWhateverFileTheProviderSends(String change, String verdict) {
    shelf.settings(
        "packages: [{file: 'pai*.txt', corrections: [{issn: 1234-5679, " + change + "}]}]");
    assertThat(shelf.verdict(ARTICLE)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"print,PRINT", "abstracts,ABSTRACT", "Full text,FULLTEXT"})
  void aHoldingIsShownAsWhatItIs(String depth, ServiceType type) {
    shelf.holdings(
        "paid",
        "publication_title|print_identifier|title_url|coverage_depth\nHarbour|1234-5679|https://a.example/|"
            + depth
            + "\n");
    assertThat(shelf.copies(ARTICLE)).extracting(Service::type).containsExactly(type);
  }

  @Test
  void theSameAddressIsOfferedOnce() {
    assertThat(
            shelf
                .holdings("twin", at("https://www.pub.example/a?x=1&y=2"))
                .resolve(ARTICLE)
                .excluded())
        .extracting(Exclusion::packageId, Exclusion::reason)
        .containsExactly(tuple("twin", Exclusion.Reason.DUPLICATE));
  }

  @Test
  void theUniversitysOwnSitesAreNotTakenForItsProxy() {
    shelf
        .holdings("paid", at("https://journals.uni.example/"))
        .settings("proxy: {type: ezproxy, url: 'https://login.uni.example/login?url='}");
    assertThat(shelf.copies(ARTICLE))
        .extracting(Service::url)
        .containsExactly("https://login.uni.example/login?url=https://journals.uni.example/");
  }
}
