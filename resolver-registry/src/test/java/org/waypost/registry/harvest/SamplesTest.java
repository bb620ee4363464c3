package org.waypost.registry.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waypost.registry.record.ArticleDetails;
import org.waypost.registry.record.Metadata;
import org.waypost.yaml.Folders;

/** Whole replies with made-up records, in the shapes that common repository software gives them. */
class SamplesTest {
  private static final Path SAMPLES = Path.of("src/test/oai-samples");

  private static final Map<String, String> REFUSED =
      Map.of(
          "expired-token.xml",
          "badResumptionToken",
          "doaj-upload.xml",
          "<records>",
          "sign-in.html",
          "not OAI-PMH");

  /** The records of each reply, as {@link #describe} puts them. */
  private static final Map<String, List<String>> READ =
      Map.ofEntries(
          Map.entry(
              "ojs-list.xml",
              List.of(
                  "deleted",
                  "Faros de la costa baja; Mareas 6(2) 15; full text",
                  "Sal y salarios; Mareas 6(2) 39")),
          Map.entry(
              "ojs-control-character.xml", List.of("Redes e remendos; Marés 3(1) 7; full text")),
          Map.entry(
              "ojs-bare-record.xml",
              List.of("Counting gulls by ear; Shore Birds 12(4) e204; full text")),
          Map.entry("deleted-record.xml", List.of("deleted")),
          Map.entry(
              "dspace-last-page.xml",
              List.of(
                  "Dredging and the eel; full text",
                  "Ferry fares under two kings",
                  "A list of lost buoys")),
          Map.entry(
              "eprints-list.xml",
              List.of(
                  "Rope that floats; Cordage Letters 21(3) 101; full text",
                  "Knots that slip; Cordage Letters 22(1) 4")),
          Map.entry(
              "arxiv-record.xml",
              List.of("A bound on the height of standing waves in a lock; full text")),
          Map.entry("zenodo-chinese.xml", List.of("鹽田水位的十年紀錄; full text", "渔港口述史")),
          Map.entry(
              "doaj-article.xml",
              List.of("Oak piles after ninety winters; Quay Engineering 8(2) 33; full text")),
          Map.entry("mods-bad-datestamp.xml", List.of("Soundings of the north channel; full text")),
          Map.entry("mets-with-mods.xml", List.of("Die Schleusen am Unterlauf; full text")),
          Map.entry("no-records-match.xml", List.of()),
          Map.entry("identify.xml", List.of()));

  private static List<String> read(String name) {
    List<String> records = new ArrayList<>();
    OaiReply.read(SAMPLES.resolve(name), null, entry -> records.add(describe(entry)));
    return records;
  }

  /** A record's title, its place in a journal, and whether it has full text. */
  private static String describe(OaiReply.Entry entry) {
    if (entry.deleted()) return "deleted";
    Metadata record = HarvestedRecordMapper.of(entry, "");
    ArticleDetails place = record.article();
    return record.title()
        + (place == null
            ? ""
            : "; %s %s(%s) %s"
                .formatted(place.journal(), place.volume(), place.issue(), place.firstPage()))
        + (record.hasFulltext() ? "; full text" : "");
  }

  static Stream<String> samples() {
    return Folders.files(SAMPLES).stream().map(file -> file.getFileName().toString());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyFileIsReadOrRefusedWithItsCause(String name) {
    if (REFUSED.containsKey(name)) {
      assertThatThrownBy(() -> read(name))
          .isInstanceOf(HarvestException.class)
          .hasMessageContaining(REFUSED.get(name));
    } else {
      assertThat(read(name)).isEqualTo(READ.get(name));
    }
  }

  @Test
  void noSampleIsMissing() {
    assertThat(samples()).containsAll(READ.keySet()).containsAll(REFUSED.keySet());
  }
}
