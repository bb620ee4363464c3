package org.waypost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;
import static org.waypost.registry.Batches.books;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waypost.RegistryTest;

class ImportCommandTest extends RegistryTest {

  @Test
  void identifiersArePrintedOnlyForABatchThatIsTakenAndTheRestGoesToStandardError()
      throws Exception {
    List<String> ids = load(books(2)).ok();
    String before = csv();
    Commands.Run bad = load(books(3) + "Script,s,javascript:alert(1)\n");
    assertThat(bad.refusal()).contains("error: ", "record 4, line 5, resolution", "Errors: 1.");
    assertThat(bad.out()).isEmpty();
    assertThat(load(books(3), "--dry-run").ok()).containsExactly(ids.get(0), ids.get(1), "(new)");
    assertThat(csv()).isEqualTo(before);
    assertThat(load(books(5).replace("/0.pdf", "/moved.pdf")).err())
        .contains("New: 3. Updated: 1. Unchanged: 1. Warnings: 0.");
    assertThat(load("title,issn,resolution\nA,1234-5678,https://a.example/\n").err())
        .contains("warning: ", "check digit", "Warnings: 1.");
  }

  @Test
  void aRegistrantsOwnFormatIsFoundByItsName() throws Exception {
    site.write("formats/000005/objects.yaml", "fields: {品名: {to: title}, 網址: {to: resolution}}\n");
    load("品名,網址\n青花瓶,https://museum.example/\n", "--format", "objects").ok();
    assertThat(csv()).contains("青花瓶", "https://museum.example/");
    assertThat(load("", "--format", "object").refusal()).contains("did you mean 'objects'");
  }

  @Test
  void categoriesStatusAndPermissionStayUntilAnImportSaysOtherwise() throws Exception {
    load(
            ARTICLE,
            "--collection",
            "harbour",
            "--category",
            "History/Ming",
            "--forthcoming",
            "--no-export")
        .ok();
    assertThat(load(ARTICLE).err()).contains("Unchanged: 1");
    assertThat(csv()).endsWith("harbour,History/Ming,yes,no");
    load(ARTICLE, "--no-forthcoming", "--export").ok();
    assertThat(csv()).endsWith("harbour,History/Ming,no,yes");
  }

  @Test
  void aKilledImportLeavesNothing() throws Exception {
    load(books(1)).ok();
    String before = csv();
    // A file is taken in only after the records before it have been written.
    site.write(
            "in/big.csv",
            books(60_000).replaceFirst("\n", ",file\n").replace("/5000.pdf", "/5000.pdf,a.pdf"))
        .write("in/a.pdf", "text");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + site.path("in"),
                "-cp",
                System.getProperty("java.class.path"),
                "org.waypost.cli.Main",
                "import",
                site.path("in/big.csv").toString(),
                "--registrant",
                "000005",
                "--conf",
                site.path("").toString(),
                "--data",
                site.path("data").toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      eventually(() -> Files.exists(site.path("data/files")));
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(csv()).isEqualTo(before);
    assertThat(load(books(2)).err()).contains("New: 1.");
  }
}
