package org.waypost.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.waypost.SiteTest;
import org.waypost.StandInServer;
import org.waypost.TestSite;
import org.waypost.UnreachableDatabase;

class ProductionTest extends SiteTest {
  private final StandInServer outside =
      new StandInServer().on("/works/10.5555/abc", RecordedReplies.CROSSREF);

  @AutoClose private final UnreachableDatabase down = new UnreachableDatabase();

  @AfterEach
  void stopOutside() {
    outside.close();
  }

  private void startWithLookups() throws IOException {
    site.start(
        "lookups: {email: a@library.example, budget-ms: 20000, services: {crossref: {url: '"
            + outside.url()
            + "'}}}");
  }

  private String metrics() throws Exception {
    return site.get("/metrics").body();
  }

  @Test
  void metricsHaveOutcomesLatencyLookupsAndReloads() throws Exception {
    startWithLookups();
    site.get("/sfxmenu?id=doi:10.5555/abc");
    site.get("/sfxmenu?issn=2434-561X");
    site.holdings("more", "Quays||https://q.example/|1990");
    eventually(() -> metrics().contains("waypost_holdings_rows 2.0"));
    eventually(() -> metrics().contains("waypost_reloads_total{result=\"whole\"} 1.0"));
    assertThat(metrics())
        .contains(
            "waypost_resolutions_total{outcome=\"fulltext\"} 1.0",
            "waypost_resolutions_total{outcome=\"unheld\"} 1.0",
            "waypost_requests_seconds_bucket{route=\"/sfxmenu\",status=\"200\",le=\"+Inf\"} 2",
            "waypost_database_up 1.0",
            "jvm_memory_used_bytes")
        .containsPattern("waypost_lookups_seconds_count\\{.*crossref.*} 1");
    assertThat(site.get("/metrics", "X-Forwarded-For", "127.0.0.1").statusCode()).isEqualTo(403);
  }

  @Test
  void aStopLetsARequestEndAndCountsIt() throws Exception {
    startWithLookups();
    int port = site.port();
    outside.hold();
    CompletableFuture<HttpResponse<String>> reader = site.getLater("/sfxmenu?id=doi:10.5555/abc");
    eventually(() -> !outside.calls.isEmpty());
    CompletableFuture<Void> stopped =
        CompletableFuture.runAsync(site::close, task -> new Thread(task).start());
    eventually(() -> !listens(port));
    outside.release();
    assertThat(reader.join().body()).contains("https://acme.example/doi/10.5555/abc");
    stopped.get(1, TimeUnit.MINUTES);
    assertThat(site.run("report", "usage").ok().get(0)).startsWith("Requests: 1.");
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }

  @Test
  void overloadIsRefusedWhileLinksStillResolveAndThenPasses() throws Exception {
    site.start("{}");
    List<Socket> slow = new ArrayList<>();
    try {
      while (slow.size() < WaitingRoom.MOST_OTHERS) slow.add(postWithoutItsBody());
      eventually(
          () -> metrics().contains("waypost_requests_in_flight " + (WaitingRoom.MOST_OTHERS + 1)));
      HttpResponse<String> refused = site.get("/az");
      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      assertThat(refused.body()).contains("very busy");
      assertThat(site.resolve(TestSite.ARTICLE).toString()).contains(TestSite.LINK);
      assertThat(site.get("/health").statusCode()).isEqualTo(200);
    } finally {
      for (Socket socket : slow) {
        socket.close();
      }
    }
    eventually(() -> site.get("/az").statusCode() == 200);
  }

  /** Returns when the server asks for the body, which shows that the request has its place. */
  private Socket postWithoutItsBody() throws IOException {
    Socket socket = new Socket("127.0.0.1", site.port());
    String head = "POST /sfxmenu HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\nExpect: 100-continue";
    socket.setSoTimeout(30_000);
    socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
    assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 100");
    return socket;
  }

  @Test
  void countsOutlastAStopWhileTheDatabaseIsAway() throws Exception {
    site.inDatabase(down.url()).start("{}").resolve(TestSite.ARTICLE);
    assertThat(site.get("/admin/login").statusCode()).isEqualTo(503);
    site.close();
    site.inDatabase("").start("{}").close();
    assertThat(site.run("report", "usage").ok().get(0)).startsWith("Requests: 1.");
    assertThat(site.path("data/unsaved-counts")).isEmptyDirectory();
  }

  @Test
  void whileALargeFileReloadsEachAnswerIsFromOneWholeVersion() throws Exception {
    replaceHoldings("old");
    site.start("{}");
    replaceHoldings("new");
    eventually(
        () -> {
          HttpResponse<String> reply = site.get("/sfxmenu?issn=2434-561X&date=2019");
          assertThat(reply.statusCode()).isEqualTo(200);
          String versions =
              String.join(
                      " ",
                      Jsoup.parse(reply.body()).select("a[href*=.example/row]").eachAttr("href"))
                  .replaceAll("https://|\\.\\S+", "");
          assertThat(versions).isIn("old old", "new new");
          return versions.equals("new new");
        });
  }

  /** The journal is in its first row and its last. */
  private void replaceHoldings(String version) throws IOException {
    int rows = 60_000;
    site.holdings(
        ".next",
        IntStream.rangeClosed(0, rows)
            .mapToObj(
                n ->
                    (n % rows == 0 ? "Quays|2434-561X" : "Journal " + n + "|")
                        + "|https://"
                        + version
                        + "."
                        + n
                        + ".example/row|1990")
            .toArray(String[]::new));
    Files.move(
        site.path("holdings/.next.txt"),
        site.path("holdings/large.txt"),
        StandardCopyOption.ATOMIC_MOVE);
  }
}
