package org.waypost.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waypost.StandInServer;
import org.waypost.TestLibrary;
import org.waypost.citation.Tag;
import org.waypost.config.KnowledgeBase;

class CallListenerTest {
  private final CallListener listener = mock();
  @AutoClose private final StandInServer crossref = new StandInServer();
  private KnowledgeBase base;

  @BeforeEach
  void load(@TempDir Path folder) {
    base =
        new TestLibrary(folder)
            .holdings("acme", TestLibrary.HARBOUR)
            .settings(
                "lookups: {email: a@library.example, budget-ms: 20000, services: {crossref: {url: '%s'}}}"
                    .formatted(crossref.url()))
            .loader()
            .heardBy(listener)
            .load();
  }

  /** The listener is called on another thread, which need not be done when the reader's is. */
  private void heardOnce(CallListener.Result result) {
    verify(listener, timeout(30_000)).called(any(), eq(result), anyLong());
    verifyNoMoreInteractions(listener);
    assertThat(crossref.calls).hasSize(1);
  }

  @Test
  void aCallIsHeardOnceAndAnAnswerFromTheCacheIsNot() throws Exception {
    crossref.on(
        "/works/10.5555/abc",
        "{\"message\": {\"DOI\": \"10.5555/abc\", \"type\": \"journal-article\", \"volume\": \"30\", \"title\": [\"Tides\"]}}");
    for (int reader = 0; reader < 3; reader++) {
      assertThat(base.resolve("id=doi:10.5555/abc").get(0).citation().get(Tag.VOLUME))
          .isEqualTo("30");
    }
    heardOnce(CallListener.Result.FOUND);
  }

  @ParameterizedTest
  @CsvSource({"404, NOT_FOUND", "500, FAILED"})
  void aMissIsToldFromAFailure(int status, CallListener.Result result) throws Exception {
    crossref.on("/works/", status, "");
    base.resolve("id=doi:10.5555/abc");
    heardOnce(result);
  }
}
