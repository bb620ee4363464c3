package org.waypost.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.TestLibrary;
import org.waypost.holdings.Holdings;
import org.waypost.text.WebAddress;

class ReloadTest {
  private static final String OTHER = "Other|2434-561X|https://acme.example/other|1990||\n";

  private TestLibrary shelf;
  private LiveKnowledgeBase live;

  @BeforeEach
  void start(@TempDir Path folder) {
    shelf =
        new TestLibrary(folder)
            .holdings("acme", TestLibrary.HARBOUR)
            .settings("library: {name: First}");
    live = LiveKnowledgeBase.load(shelf.loader());
  }

  @AfterEach
  void stop() {
    live.close();
  }

  private KnowledgeBase settled() {
    live.poll();
    live.poll();
    return live.get();
  }

  @Test
  void onlyWhatChangedIsLoadedAndOnlyOnceItIsStill() {
    Holdings untouched = live.get().packages().get(0).holdings();
    shelf.holdings("more", TestLibrary.HEADER + OTHER);
    live.poll();
    assertThat(live.get().rows()).isEqualTo(1);
    assertThat(settled().rows()).isEqualTo(2);
    assertThat(live.get().packages().get(0).holdings()).isSameAs(untouched);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<html>Please sign in</html>",
        TestLibrary.HEADER,
        TestLibrary.HEADER + OTHER + "Harbour Stu"
      })
  void aBadFileLeavesTheLastGoodOneUntilItIsMended(String broken) {
    Holdings good = live.get().packages().get(0).holdings();
    shelf.holdings("acme", broken);
    assertThat(settled().packages().get(0).holdings()).isSameAs(good);
    assertThat(live.get().problems())
        .singleElement()
        .asString()
        .contains("acme.txt", "last good version");
    shelf.holdings("acme", TestLibrary.HARBOUR + OTHER);
    assertThat(settled().rows()).isEqualTo(2);
    assertThat(live.get().problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "library: [", "librar: {}"})
  void badSettingsLeaveTheLastGoodOnes(String broken) {
    shelf.settings(broken);
    assertThat(settled().settings().library().name()).isEqualTo("First");
    assertThat(live.get().problems())
        .singleElement()
        .asString()
        .contains("waypost.yaml", "last good settings");
  }

  @Test
  void eachAnswerComesFromOneWholeVersion() throws Exception {
    AtomicBoolean reloading = new AtomicBoolean(true);
    CompletableFuture<Void> staff =
        CompletableFuture.runAsync(
                () -> {
                  for (int version = 1; version <= 8; version++) {
                    String row = "Harbour|1234-5679|https://%s.v" + version + ".example/|1990||\n";
                    shelf.holdings(
                        "acme",
                        TestLibrary.HEADER
                            + row.formatted("first")
                            + OTHER.repeat(2000 + version)
                            + row.formatted("last"));
                    settled();
                  }
                })
            .orTimeout(2, TimeUnit.MINUTES)
            .whenComplete((done, failure) -> reloading.set(false));
    while (reloading.get()) {
      List<String> hosts =
          live.get().resolve("issn=1234-5679").get(0).services().stream()
              .filter(each -> each.packageId() != null)
              .map(each -> WebAddress.host(each.url()))
              .toList();
      assertThat(hosts)
          .isIn(
              List.of("acme.example"),
              List.of(hosts.get(0), hosts.get(0).replace("first.", "last.")));
    }
    staff.get();
    assertThat(live.get().rows()).isEqualTo(2010);
  }

  @Test
  void aFolderThatIsMovedAsideKeepsItsHoldings() throws IOException {
    Files.move(shelf.folder().resolve("holdings"), shelf.folder().resolve("aside"));
    assertThat(settled().rows()).isEqualTo(1);
    assertThat(live.get().problems()).singleElement().asString().contains("is gone");
  }

  @Test
  void aNewFileThatIsCutShortLoadsAndIsReported() {
    shelf.holdings("more", TestLibrary.HEADER + OTHER + "Harbour Stu");
    assertThat(settled().problems())
        .singleElement()
        .asString()
        .contains("more.txt", "middle of a row");
  }
}
