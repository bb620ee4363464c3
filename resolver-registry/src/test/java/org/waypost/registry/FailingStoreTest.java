package org.waypost.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.waypost.registry.Batches.ARTICLE;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.MockedStatic;
import org.waypost.config.KnowledgeBase;
import org.waypost.openurl.OpenUrlException;
import org.waypost.resolve.Resolution;
import org.waypost.resolve.Service;
import org.waypost.store.RecordStore;
import org.waypost.store.StoreException;

/** A store that fails in the middle of its work, which a real one cannot be made to do on cue. */
class FailingStoreTest {
  private static final String CITED = "issn=2434-561X&date=2003&volume=40&spage=481";
  private static final String HELD = "https://provider.example/harbour";
  private static final String OWN = "https://journal.example/481.pdf";

  @AutoClose private TestRegistry library;
  private RecordStore store;
  private boolean failing;
  private KnowledgeBase base;

  @BeforeEach
  void openOnAStoreThatCanFail(@TempDir Path folder) throws IOException {
    library = new TestRegistry(folder, "");
    library.write(
        "holdings/provider.txt",
        "publication_title\tprint_identifier\ttitle_url\tdate_first_issue_online\n港灣研究\t2434-561X\t"
            + HELD
            + "\t1990\n");
    RecordStore real = RecordStore.open(library.settings(), library.path("data"));
    library.load(real, library.write("in/article", ARTICLE), new ImportOptionsBuilder()).ok();
    store =
        mock(
            RecordStore.class,
            call -> {
              if (failing) throw new StoreException("the connection was lost");
              return delegatesTo(real).answer(call);
            });
    try (MockedStatic<RecordStore> stores = mockStatic(RecordStore.class)) {
      stores
          .when(() -> RecordStore.open(library.settings(), library.path("data")))
          .thenReturn(store);
      stores.when(() -> RecordStore.exists(any(), any())).thenReturn(true);
      base = library.knowledgeBase();
    }
  }

  @AfterEach
  void letTheStoreClose() {
    failing = false;
  }

  private Resolution resolve() throws OpenUrlException {
    return base.resolve(CITED).get(0);
  }

  @Test
  void holdingsStillAnswerAndTheAnswerIsPendingUntilTheStoreIsBack() throws Exception {
    failing = true;
    Resolution without = resolve();
    assertThat(without.services()).extracting(Service::url).contains(HELD).doesNotContain(OWN);
    assertThat(without.pending()).isTrue();
    assertThat(library.registry().isDown()).isTrue();

    failing = false;
    library.registry().look();
    Resolution whole = resolve();
    assertThat(whole.services()).extracting(Service::url).contains(HELD, OWN);
    assertThat(whole.pending()).isFalse();
  }

  @Test
  void noReaderAsksAStoreThatIsKnownToBeDown() throws Exception {
    failing = true;
    resolve();
    clearInvocations(store);
    assertThat(resolve().pending()).isTrue();
    verifyNoInteractions(store);
  }
}
