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

class CountersTest {
  private static final Counts ONE = new Counts(1, 0, 0);

  private static long requests(Batch batch) {
    return batch.rows().stream().mapToLong(row -> row.counts().requests()).sum();
  }

  @Test
  void endlessNamesTakeBoundedRoomAndStillAddUp() {
    Counters counters = new Counters();
    IntStream.range(0, 200_000)
        .parallel()
        .forEach(n -> counters.add(List.of(new Key(Kind.SOURCE, 1, "sid " + n, "")), ONE));
    Batch batch = counters.take();
    assertThat(batch.rows()).hasSize(Kind.SOURCE.mostADay + 1);
    assertThat(requests(batch)).isEqualTo(200_000);

    counters.add(
        List.of(new Key(Kind.SOURCE, 1, "late", ""), new Key(Kind.SOURCE, 2, "next day", "")), ONE);
    assertThat(counters.take().rows())
        .extracting(row -> row.key().name())
        .containsExactlyInAnyOrder(Key.OTHERS, "next day");
  }

  @Test
  void aBatchThatIsSentTwiceCountsOnce(@TempDir Path data) {
    Batch batch = new Batch("a", List.of(new Batch.Row(new Key(Kind.TOTAL, 0, "MENU", ""), ONE)));
    try (Database database = new Database(StaffStore.SCHEMA, null, data)) {
      Tallies tallies = new Tallies(database);
      tallies.add(batch);
      tallies.add(batch);
      assertThat(tallies.days(LocalDate.EPOCH, LocalDate.EPOCH))
          .extracting(Tallies.Line::counts)
          .containsExactly(ONE);
    }
  }
}
