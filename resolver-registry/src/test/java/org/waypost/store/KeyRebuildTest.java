package org.waypost.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.waypost.registry.Batches.ARTICLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waypost.config.Settings;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.edit.IssueEdits;
import org.waypost.registry.record.JournalIssue;
import org.waypost.registry.record.RecordKeys;

class KeyRebuildTest extends EachDatabaseTest {
  @Test
  void keysAreMadeAgainWhenTheirVersionChangesAndPlannedIssuesStay() throws Exception {
    library.load(ARTICLE).ok();
    library.close();
    Settings settings = library.settings();
    List<JournalIssue> before;
    try (RecordStore store = RecordStore.open(settings, library.path("data"))) {
      store.change(
          "test",
          "plan",
          () -> {},
          change -> {
            change.setPlanned(IssueEdits.next(store.issues().all()), true);
            return true;
          });
      before = store.issues().all();
      store
          .database()
          .write(
              handle ->
                  handle.execute("DELETE FROM record_key")
                      + handle.execute("UPDATE record SET issue = 0")
                      + handle.execute(
                          "UPDATE registry_migrations SET checksum = 0 WHERE version IS NULL"));
    }
    try (RecordStore store = RecordStore.open(settings, library.path("data"))) {
      assertThat(store.issues().all()).hasSize(2).isEqualTo(before);
      assertThat(store.in(before.get(0)))
          .hasSize(1)
          .isEqualTo(store.byKeys(List.of(RecordKeys.doi("10.5555/tides"))));
    }
  }
}
