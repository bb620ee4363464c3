package org.waypost.staff.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waypost.staff.StaffStore;
import org.waypost.store.Database;

class PendingCountsTest {
  private static final Counts ONE = new Counts(1, 0, 0);

  private static long requests(CountBatch batch) {
    return batch.rows().stream().mapToLong(row -> row.counts().requests()).sum();
  }

  @Test
  void endlessNamesTakeBoundedRoomAndStillAddUp() {
    PendingCounts counters = new PendingCounts();
    IntStream.range(0, 200_000)
        .parallel()
        .forEach(
            n -> counters.add(List.of(new CounterKey(CounterKind.SOURCE, 1, "sid " + n, "")), ONE));
    CountBatch batch = counters.take();
    assertThat(batch.rows()).hasSize(CounterKind.SOURCE.mostADay + 1);
    assertThat(requests(batch)).isEqualTo(200_000);

    counters.add(
        List.of(
            new CounterKey(CounterKind.SOURCE, 1, "late", ""),
            new CounterKey(CounterKind.SOURCE, 2, "next day", "")),
        ONE);
    assertThat(counters.take().rows())
        .extracting(row -> row.key().name())
        .containsExactlyInAnyOrder(CounterKey.OTHERS, "next day");
  }

  @Test
  void aBatchThatIsSentTwiceCountsOnce(@TempDir Path data) {
    CountBatch batch =
        new CountBatch(
            "a",
            List.of(new CountBatch.Row(new CounterKey(CounterKind.TOTAL, 0, "MENU", ""), ONE)));
    try (Database database = Database.open(StaffStore.SCHEMA, null, data)) {
      StoredCounts tallies = new StoredCounts(database);
      tallies.add(batch);
      tallies.add(batch);
      assertThat(tallies.days(LocalDate.EPOCH, LocalDate.EPOCH))
          .extracting(StoredCounts.Line::counts)
          .containsExactly(ONE);
    }
  }
}
