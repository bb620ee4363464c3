package org.waypost.registry.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.registry.record.Metadata;

/** Real replies, which are kept beside the repository and not in it. */
class SamplesTest {
  private static final Path SAMPLES = Path.of("../../shared/oai/samples");
  private static final Map<String, String> REFUSED =
      Map.of(
          "dspace-error-badresumptiontoken.xml", "badResumptionToken",
          "doaj-upload.xml", "<records>",
          "doaj-upload-orcid.xml", "<records>");

  @BeforeEach
  void needSamples() {
    assumeTrue(Files.isDirectory(SAMPLES), "there is no folder " + SAMPLES);
  }

  private static List<OaiReply.Entry> entries(Path file) {
    List<OaiReply.Entry> entries = new ArrayList<>();
    OaiReply.read(file, null, entries::add);
    return entries;
  }

  /** Its records as the table of origins counts them, or why it is refused. */
  private static String outcome(Path file) {
    try {
      List<OaiReply.Entry> entries = entries(file);
      long live =
          entries.stream()
              .filter(
                  entry ->
                      !entry.deleted()
                          && !HarvestedRecordMapper.of(entry, "")
                              .title()
                              .equals(entry.identifier()))
              .count();
      return live
          + " live, "
          + entries.stream().filter(OaiReply.Entry::deleted).count()
          + " deleted";
    } catch (HarvestException e) {
      return e.getMessage();
    }
  }

  @Test
  void everyFileIsReadOrRefusedWithItsCause() throws IOException {
    List<String> origins = Files.readAllLines(SAMPLES.resolve("ORIGINS.tsv"));
    List<Path> files;
    try (Stream<Path> all = Files.list(SAMPLES)) {
      files = all.toList();
    }
    assertThat(files)
        .isNotEmpty()
        .allSatisfy(
            file -> {
              String name = file.getFileName().toString();
              if (!name.endsWith(".xml") || REFUSED.containsKey(name)) {
                assertThat(outcome(file)).contains(REFUSED.getOrDefault(name, "not OAI-PMH"));
              } else {
                assertThat(origins)
                    .filteredOn(row -> row.startsWith(name + "\t"))
                    .singleElement()
                    .asString()
                    .contains("\t" + outcome(file) + "\t");
              }
            });
  }

  @ParameterizedTest
  @CsvSource({
    "arxiv-getrecord, 1",
    "doaj-oai_doaj, 100",
    "dspace-last-page, 9",
    "eprints-listrecords, 29",
    "harvard-mods-bad-datestamp, 10",
    "ojs-es-deleted-token, 31",
    "ojs-es-doi, 45",
    "ojs-pt-control-char, 1",
    "ojs-pt-free-text-issue, 1",
    "ojs-pt-issn-in-title, 1",
    "ojs-pt-three-locales, 1",
    "ojs3-en-bare-record, 1",
    "sldr-chinese, 0",
    "zenodo-listrecords-cjk, 49"
  })
  void fullTextIsFoundWhereThereIsSome(String name, long count) {
    assertThat(
            entries(SAMPLES.resolve(name + ".xml")).stream()
                .filter(entry -> !entry.deleted())
                .map(entry -> HarvestedRecordMapper.of(entry, ""))
                .filter(Metadata::hasFulltext)
                .count())
        .isEqualTo(count);
  }
}
