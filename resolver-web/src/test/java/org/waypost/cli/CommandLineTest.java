package org.waypost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waypost.cli.Commands.Run;

class CommandLineTest {

  @TempDir Path folder;

  private Run run(byte[] input, String... args) {
    String[] all =
        Stream.concat(
                Stream.of(args),
                Stream.of(
                    "--conf",
                    folder.resolve("conf").toString(),
                    "--data",
                    folder.resolve("data").toString(),
                    "--offline"))
            .toArray(String[]::new);
    return Commands.run(input, all);
  }

  private Run run(String... args) {
    return run(new byte[0], args);
  }

  private Run init() {
    return run("init", folder.resolve("conf").toString());
  }

  @Test
  void initWritesASoundConfigurationAndNeverOverwritesOne() {
    assertThat(init().exit()).isZero();
    assertThat(run("check").out()).contains("open-access", "Errors: 0. Warnings: 0.");
    assertThat(init())
        .satisfies(
            again -> assertThat(again.exit()).isEqualTo(1),
            again -> assertThat(again.err()).contains("nothing was written"));
  }

  @Test
  void resolveTakesAWholeAddressAndJudgesEmbargoesByToday() {
    init();
    String url = "https://links.example/sfxmenu?issn=1234-5679&date=2026&volume=37&spage=7";
    assertThat(run("resolve", url, "--today", "2027-01-01").out())
        .contains("No online copy found", "Embargoed");
    assertThat(run("resolve", url, "--today", "2031-01-01").out())
        .contains("https://journals.sample.example/harbour/find?volume=37&page=7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void eachLineGetsOneAnswerEvenIfItIsBad(String charset) throws IOException {
    init();
    Run run =
        run(
            "title=Café?\r\nvolume=3\r\n\r\nid=pmid:7\r\n".getBytes(charset),
            "resolve",
            "--json",
            "-");
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"title\":\"Café?\""),
            line -> assertThat(line).contains("names-nothing"),
            line -> assertThat(line).contains("\"pmid\":\"7\""));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).startsWith("waypost: line 2: ");
  }

  @Test
  void aMissingFolderOrABusyPortStopsTheStartWithOneMessage() throws IOException {
    assertThat(run("serve", "--port", "0").err())
        .hasLineCount(1)
        .contains("no such folder", "waypost init");
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Run run = run("serve", "--port", String.valueOf(busy.getLocalPort()));
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.err()).hasLineCount(1).contains("port " + busy.getLocalPort(), "--port");
    }
  }

  @Test
  void badUsageExitsWithTwo() {
    assertThat(
            Stream.of(run("resolve"), run("frobnicate"), run("check", "--today", "tomorrow"))
                .map(Run::exit))
        .containsOnly(2);
  }
}
