package org.waypost.registry.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.waypost.registry.Batches.books;
import static org.waypost.registry.importer.ImportReport.Outcome.NEW;
import static org.waypost.registry.importer.ImportReport.Outcome.UNCHANGED;
import static org.waypost.registry.importer.ImportReport.Outcome.UPDATED;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;
import org.waypost.registry.EachDatabaseTest;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.StoreException;

class ImportListenerTest extends EachDatabaseTest {
  private final BatchImport.Listener listener = mock();

  private static RegistryRecord titled(String title) {
    return argThat(item -> item.metadata().title().equals(title));
  }

  @Test
  void eachRecordIsHeardOnceInTheOrderOfTheBatch() throws IOException {
    library.loadHeardBy(new BatchImport.Listener() {}, books(2));
    library.loadHeardBy(listener, books(3).replace("/1.pdf", "/moved.pdf"));
    InOrder order = inOrder(listener);
    order.verify(listener).registered(titled("Book 0"), eq(UNCHANGED));
    order.verify(listener).registered(titled("Book 1"), eq(UPDATED));
    order.verify(listener).registered(titled("Book 2"), eq(NEW));
    order.verify(listener).progress(anyDouble(), eq(3L));
    verifyNoMoreInteractions(listener);
  }

  @Test
  void aListenerThatThrowsUndoesTheWholeImport() {
    StoreException full = new StoreException("the disk is full");
    doThrow(full).when(listener).registered(titled("Book 600"), any());
    assertThatThrownBy(() -> library.loadHeardBy(listener, books(700))).isSameAs(full);
    assertThat(library.store().all()).isEmpty();
  }
}
