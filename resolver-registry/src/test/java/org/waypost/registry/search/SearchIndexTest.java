package org.waypost.registry.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.books;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.yaml.Folders;

/** The test makes each catch-up itself, so that it harms the files only while none is at work. */
class SearchIndexTest extends EachDatabaseTest {

  private Path folder;

  @BeforeEach
  void indexFourRecords() throws IOException {
    folder = library.path("index");
    library.load(books(4)).ok();
    try (SearchIndex index = new SearchIndex(library.store(), folder)) {
      assertThat(recordsAfterCatchingUp(index)).isEqualTo(4);
    }
  }

  private static int recordsAfterCatchingUp(SearchIndex index) {
    index.catchUp();
    return index
        .find(new SearchQuery("", Map.of(), false, Map.of(), SearchQuery.Order.NEWEST), 0, 10)
        .total();
  }

  @Test
  void aDamagedIndexIsDiscardedAndThenBuiltAgain() throws IOException {
    for (Path file : Folders.files(folder)) Files.writeString(file, "damage");
    try (SearchIndex index = new SearchIndex(library.store(), folder)) {
      index.catchUp();
      assertThat(index.isBehind()).isTrue();
      assertThat(recordsAfterCatchingUp(index)).isEqualTo(4);
      assertThat(index.isBehind()).isFalse();
    }
  }

  @Test
  void anIndexThatIsLostWhileOpenIsBuiltAgain() throws IOException {
    try (SearchIndex index = new SearchIndex(library.store(), folder)) {
      index.catchUp();
      PathUtils.deleteDirectory(folder);
      library.load(books(5)).ok();
      assertThat(recordsAfterCatchingUp(index)).isEqualTo(5);
      assertThat(folder).isNotEmptyDirectory();
    }
  }
}
