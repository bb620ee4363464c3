package org.waypost.staff.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doCallRealMethod;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.spy;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrlException;
import org.waypost.resolve.Resolution;
import org.waypost.staff.StaffStore;
import org.waypost.store.Database;
import org.waypost.store.StoreException;

/** Counts reach the database once, however a write fails. */
class UsageStatisticsTest {
  private static final StoreException LOST = new StoreException("the connection was lost");

  @AutoClose private StaffStore store;
  private Database database;
  private UsageStatistics statistics;
  private Resolution answer;

  @BeforeEach
  void prepare(@TempDir Path conf, @TempDir Path data) throws OpenUrlException {
    KnowledgeBase base = KnowledgeBase.load(conf);
    answer = base.resolve("issn=1234-5679").get(0);
    store = spy(new StaffStore(base.settings(), data));
    database = spy(store.database());
    doReturn(database).when(store).database();
    statistics = new UsageStatistics(base::settings, store, data);
  }

  private void countARequestAndWrite() {
    statistics.answered(answer, RequestOutcome.of(answer), Channel.MENU);
    statistics.write();
  }

  private long storedRequests() {
    return new StoredCounts(database)
        .days(LocalDate.EPOCH, LocalDate.of(2999, 1, 1)).stream()
            .mapToLong(day -> day.counts().requests())
            .sum();
  }

  @Test
  void countsAreKeptWhileTheStoreThrowsAndWrittenOnceLater() {
    doThrow(LOST).when(database).write(any());
    countARequestAndWrite();
    countARequestAndWrite();
    assertThat(statistics.isFailing()).isTrue();
    assertThat(storedRequests()).isZero();

    doCallRealMethod().when(database).write(any());
    statistics.write();
    statistics.write();
    assertThat(statistics.isFailing()).isFalse();
    assertThat(storedRequests()).isEqualTo(2);
  }

  @Test
  void countsThatWereStoredButNotConfirmedAreNotDoubled() {
    doAnswer(
            call -> {
              call.callRealMethod();
              throw LOST;
            })
        .doCallRealMethod()
        .when(database)
        .write(any());
    countARequestAndWrite();
    assertThat(statistics.isFailing()).isTrue();
    assertThat(storedRequests()).isEqualTo(1);

    countARequestAndWrite();
    assertThat(statistics.isFailing()).isFalse();
    assertThat(storedRequests()).isEqualTo(2);
  }
}
