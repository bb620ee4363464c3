package org.waypost.registry.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordStore;
import org.waypost.store.StoreException;

/** A Lucene index that follows the store. One thread calls {@link #catchUp}; any may search. */
public final class SearchIndex implements AutoCloseable {
  /** How far a reader can page. */
  public static final int DEEPEST = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(SearchIndex.class);
  private static final Duration BETWEEN_SAVES = Duration.ofSeconds(5);
  private static final int NUMEROUS = 20_000;

  /** The numbers of a page of records, and how many there are in all. */
  public record Hits(int total, List<Long> numbers) {}

  private record Open(IndexWriter writer, SearcherManager searchers, Path folder) {}

  private final RecordStore store;
  private final Path home;
  private volatile @Nullable Open open;
  private volatile boolean behind = true;
  private volatile boolean closing;
  private RecordStore.Mark mark = RecordStore.Mark.START;

  public SearchIndex(RecordStore store, Path folder) {
    this.store = store;
    home = folder;
  }

  /** Whether a search may miss records, as while the index is rebuilt. */
  public boolean isBehind() {
    return behind;
  }

  /** Takes in what has changed. An index that is lost, damaged or another store's is built anew. */
  public synchronized void catchUp() {
    if (closing) return;
    try {
      Open current = open;
      if (current == null || !Files.exists(current.folder.resolve(IndexWriter.WRITE_LOCK_NAME))) {
        current = reopen();
      }
      follow(current);
    } catch (IOException
        | IllegalStateException
        | IllegalArgumentException
        | UncheckedIOException e) {
      LOG.warn("The search index is unusable, and will be built again: {}", e.toString());
      discard(true);
    }
  }

  private Open reopen() throws IOException {
    discard(false);
    Open opened;
    try {
      opened = open(home);
    } catch (LockObtainFailedException shared) {
      LOG.info("Another server uses {}, so this one keeps an index of its own", home);
      opened = open(Files.createTempDirectory("waypost-index"));
    }
    open = opened;
    return opened;
  }

  private Open open(Path folder) throws IOException {
    IndexWriter writer =
        new IndexWriter(
            FSDirectory.open(folder),
            new IndexWriterConfig(SearchAnalyzer.INDEXED)
                .setRAMBufferSizeMB(48)
                .setIndexSort(IndexDocuments.NEWEST)
                .setCommitOnClose(false));
    try {
      // Damage would otherwise show only in some reader's search.
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        for (LeafReaderContext leaf : reader.leaves()) leaf.reader().checkIntegrity();
      }
      Map<String, String> saved = new HashMap<>();
      requireNonNull(writer.getLiveCommitData())
          .forEach(entry -> saved.put(entry.getKey(), entry.getValue()));
      long[] at =
          Stream.of(saved.getOrDefault(IndexDocuments.VERSION, "0 0 0").split(" "))
              .mapToLong(Long::parseLong)
              .toArray();
      mark = new RecordStore.Mark(at[0], at[1], at[2]);
      return new Open(writer, new SearcherManager(writer, null), folder);
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(writer);
      throw e;
    }
  }

  private void follow(Open current) throws IOException {
    RecordStore.Mark target = store.mark();
    if (!target.equals(mark)) {
      if (mark.equals(RecordStore.Mark.START) || !store.hasPassed(mark)) {
        current.writer.deleteAll();
        mark = RecordStore.Mark.START;
      }
      behind |= target.serial() - mark.serial() > NUMEROUS;
      long serial = mark.serial();
      Instant saved = Instant.now();
      while (serial < target.serial() && !closing) {
        List<RegistryRecord> page = store.after(serial);
        for (RegistryRecord item : page) {
          if (item.isWithdrawn()) {
            current.writer.deleteDocuments(IndexDocuments.key(item));
          } else {
            current.writer.updateDocument(IndexDocuments.key(item), IndexDocuments.of(item));
          }
        }
        serial = page.isEmpty() ? target.serial() : page.get(page.size() - 1).serial();
        if (saved.plus(BETWEEN_SAVES).isBefore(Instant.now())) {
          save(current, target, serial);
          saved = Instant.now();
        }
      }
      save(current, target, serial);
    }
    behind = false;
  }

  private void save(Open current, RecordStore.Mark target, long serial) throws IOException {
    mark = new RecordStore.Mark(target.change(), Math.min(serial, target.serial()), target.made());
    current.searchers.maybeRefreshBlocking();
    current.writer.setLiveCommitData(
        Map.of(IndexDocuments.VERSION, mark.change() + " " + mark.serial() + " " + mark.made())
            .entrySet());
    current.writer.commit();
  }

  public Hits find(SearchQuery search, int skip, int most) {
    Open current = open;
    if (current == null) return new Hits(0, List.of());
    try {
      IndexSearcher searcher = current.searchers.acquire();
      try {
        return find(searcher, search, skip, most);
      } finally {
        current.searchers.release(searcher);
      }
    } catch (IOException | AlreadyClosedException e) {
      throw new StoreException("cannot read the search index in " + current.folder, e);
    }
  }

  private static Hits find(IndexSearcher searcher, SearchQuery search, int skip, int most)
      throws IOException {
    Query query = IndexDocuments.query(search);
    Sort sort = IndexDocuments.sort(search);
    int wanted = Math.min(skip + most, DEEPEST);
    ScoreDoc[] best =
        (sort == null ? searcher.search(query, wanted) : searcher.search(query, wanted, sort))
            .scoreDocs;
    List<LeafReaderContext> leaves = searcher.getIndexReader().leaves();
    List<Long> numbers = new ArrayList<>();
    for (int i = skip; i < best.length; i++) {
      LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(best[i].doc, leaves));
      NumericDocValues values = leaf.reader().getNumericDocValues(IndexDocuments.NUMBER);
      if (values.advanceExact(best[i].doc - leaf.docBase)) numbers.add(values.longValue());
    }
    return new Hits(best.length < wanted ? best.length : searcher.count(query), numbers);
  }

  private void discard(boolean delete) {
    Open old = open;
    open = null;
    behind = true;
    if (old != null) IOUtils.closeWhileHandlingException(old.searchers, old.writer);
    Path folder = old == null ? home : old.folder;
    try {
      if ((delete || !folder.equals(home)) && Files.exists(folder)) {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException e) {
      LOG.warn("Cannot remove {}: {}", folder, e.toString());
    }
  }

  @Override
  public void close() {
    closing = true;
    synchronized (this) {
      discard(false);
    }
  }
}
