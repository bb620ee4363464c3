package org.waypost.registry.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.importer.ImportReport.Outcome.UNCHANGED;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waypost.registry.Batches;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.ImportResult;
import org.waypost.registry.TestRegistry;

/** What is exported can be imported again. */
class ExportRoundTripTest extends EachDatabaseTest {

  private String id;

  @BeforeEach
  void stock() throws IOException {
    id =
        library
            .load(
                Batches.articleWithFiles(),
                options().collection("港灣").category("A/B").exportable(false).charset(UTF_8))
            .ok()
            .get(0);
  }

  @Test
  void aMetsPackageImportsAgainWithNothingLost() throws Exception {
    byte[] packages = library.export(RecordExport.Kind.METS);
    try (TestRegistry other = otherLibrary()) {
      assertThat(other.load(packages).ok()).containsExactly(id);
      assertThat(other.csv()).isEqualTo(library.csv());
      assertThat(other.store().byId(id).metadata().files())
          .filteredOn(file -> file.name().equals("page.html"))
          .singleElement()
          .satisfies(
              file ->
                  assertThat(other.store().files().path(file)).hasContent("<script>1</script>"));
    }
    ImportResult again = library.load(packages);
    assertThat(again.outcomes()).containsExactly(UNCHANGED);
    assertThat(again.warnings()).isEmpty();
  }

  @Test
  void csvGuardsFormulasAndImportsAgainUnchanged() throws Exception {

    library
        .load(
            "<r><a><title>-1, \"x\"</title><creator>A; B</creator><creator>@C</creator><affiliation>U</affiliation><affiliation>V</affiliation><subject>a;b</subject><resolution>https://a.example/?a=1;b</resolution></a></r>")
        .ok();
    String exported = library.csv();
    assertThat(exported).contains(",'=1+1,", ",\"'-1, \"\"x\"\"\",");
    ImportResult again = library.load(exported);
    assertThat(again.outcomes()).containsExactly(UNCHANGED, UNCHANGED);
    assertThat(again.warnings()).isEmpty();
  }
}
