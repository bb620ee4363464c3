package org.waypost.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waypost.TestLibrary;
import org.waypost.config.Setup;

class HoldingsUpdateTest {
  private static final String OTHER = "Other|2434-561X|https://acme.example/other|1990||\n";
  private static final String THIRD = "Third|0002-9602|https://acme.example/third|1990||\n";
  private static final String OLD = TestLibrary.HARBOUR + OTHER + THIRD;

  private final List<Integer> statuses = new CopyOnWriteArrayList<>();
  private volatile String offered = "";
  private volatile int missingBytes;
  private HttpServer provider;
  private TestLibrary shelf;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    provider = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    provider.createContext("/", this::answer);
    provider.start();
    shelf =
        new TestLibrary(folder)
            .holdings("acme", OLD)
            .settings(
                "packages: [{file: acme.txt, url: 'http://127.0.0.1:"
                    + provider.getAddress().getPort()
                    + "/list?key=secret'}]");
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = offered.replace('|', '\t').getBytes(UTF_8);
      String tag = "\"" + offered.hashCode() + "\"";
      boolean known = tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
      statuses.add(known ? 304 : 200);
      exchange.getResponseHeaders().set("ETag", tag);
      exchange.sendResponseHeaders(known ? 304 : 200, known ? -1 : body.length + missingBytes);
      if (known) return;
      exchange.getResponseBody().write(body);
      exchange.getResponseBody().flush();
      if (missingBytes > 0) throw new IOException("the line is cut");
    }
  }

  @AfterEach
  void stop() {
    provider.stop(0);
  }

  private HoldingsUpdate.Outcome update(boolean force) {
    return new HoldingsUpdate(shelf.folder(), shelf.folder().resolve("data"), force)
        .run(Setup.read(shelf.folder()).settings().packages().get(0));
  }

  private void assertRefused(String reason) throws Exception {
    assertThat(update(false))
        .isInstanceOfSatisfying(
            HoldingsUpdate.Refused.class,
            refused -> assertThat(refused.reason()).contains(reason).doesNotContain("secret"));
    assertThat(shelf.folder().resolve("holdings/acme.txt")).hasContent(OLD.replace('|', '\t'));
    assertThat(shelf.folder().resolve("holdings").toFile().list()).containsExactly("acme.txt");
  }

  @Test
  void reportsTheDifferencesAndThenAsksOnlyForANewerFile() throws Exception {
    offered =
        TestLibrary.HARBOUR
            + OTHER.replace("1990", "1980")
            + "New|0028-0836|https://acme.example/new|2020||\n";
    assertThat(update(false))
        .isEqualTo(
            new HoldingsUpdate.Replaced(
                3,
                new HoldingsDiff(
                    List.of("New (0028-0836)"),
                    List.of("Third (0002-9602)"),
                    List.of("Other (2434-561X)"))));
    assertThat(shelf.verdict("issn=0028-0836")).isEqualTo("certain");
    assertThat(update(false)).isEqualTo(new HoldingsUpdate.Unchanged());
    assertThat(statuses).containsExactly(200, 304);
  }

  @Test
  void aFileThatShrinksByMoreThanHalfNeedsForce() throws Exception {
    offered = TestLibrary.HARBOUR;
    assertRefused("less than half");
    assertThat(update(true)).isInstanceOf(HoldingsUpdate.Replaced.class);
  }

  @Test
  void aSignInPageIsNoHoldings() throws Exception {
    offered = "<html>Please sign in</html>";
    assertRefused("no KBART header");
  }

  @Test
  void aBrokenTransferChangesNothing() throws Exception {
    offered = TestLibrary.HARBOUR + OTHER;
    missingBytes = 100;
    assertRefused("cannot fetch");
  }

  @Test
  void aFileThatHasLostItsLinksIsRefused() throws Exception {
    offered = OLD.replace("title_url", "homepage");
    assertRefused("nothing in title_url");
  }
}
