package org.waypost.registry.harvest;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.OaiSets;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.registry.record.Sha256;
import org.waypost.store.ChangeListing;
import org.waypost.store.RecordStore;
import org.waypost.store.RecordTransaction;
import org.waypost.store.StoreException;
import org.waypost.text.Text;

/** Stores one run's records. Storing a record again changes nothing, so any page may come twice. */
final class HarvestedRecordWriter {
  private static final int AT_ONCE = 100;

  /** How many records were added, updated, deleted or could not be used. */
  record Counts(long added, long updated, long deleted, long unusable) {
    static final Counts NONE = new Counts(0, 0, 0, 0);

    Counts plus(int moreAdded, int moreUpdated, int moreDeleted, int moreUnusable) {
      return new Counts(
          added + moreAdded, updated + moreUpdated, deleted + moreDeleted, unusable + moreUnusable);
    }

    @Override
    public String toString() {
      return added
          + " new, "
          + updated
          + " updated, "
          + deleted
          + " deleted"
          + (unusable > 0 ? ", " + unusable + " without identifier or readable metadata" : "");
    }
  }

  /** A page that has been stored; {@code content} is a hash of its identifiers. */
  record Page(OaiReply reply, int records, long content) {}

  private final RecordStore store;
  private final String source;
  private final String url;
  private final long serialAtStart;

  /** The records that this run has seen, as one bit each, so that a million take 125 KB. */
  private final BitSet seen = new BitSet();

  private Counts counts = Counts.NONE;
  private String lastUnusable = "";

  private HarvestedRecordWriter(RecordStore store, String source, String url, long serialAtStart) {
    this.url = url;
    this.store = store;
    this.source = source;
    this.serialAtStart = serialAtStart;
  }

  /** Notes the store's last serial, so that records which change from now on are not withdrawn. */
  static HarvestedRecordWriter open(RecordStore store, String source, String url) {
    return new HarvestedRecordWriter(store, source, url, store.mark().serial());
  }

  Counts counts() {
    return counts;
  }

  /** The counts as text, with an example of an unusable record for staff to look up. */
  String summary() {
    return counts
        + (counts.unusable() == 0 || lastUnusable.isEmpty()
            ? ""
            : ", such as " + Text.excerpt(lastUnusable));
  }

  /** Stores a reply's records in one transaction. */
  Page take(Path file, @Nullable Charset charset) {
    Counts before = counts;
    try {
      return change(change -> take(file, charset, change));
    } catch (HarvestException | StoreException e) {
      counts = before;
      throw e;
    }
  }

  void take(OaiReply.Entry entry) {
    change(
        change -> {
          save(new ArrayList<>(List.of(entry)), change);
          return counts;
        });
  }

  private <T> T change(Function<RecordTransaction, T> work) {
    return HarvestWriteLock.take(
        () -> store.change("harvester", "harvest " + source, () -> {}, work));
  }

  private Page take(Path file, @Nullable Charset charset, RecordTransaction change) {
    List<OaiReply.Entry> waiting = new ArrayList<>();
    AtomicInteger records = new AtomicInteger();
    AtomicLong content = new AtomicLong();
    OaiReply reply =
        OaiReply.read(
            file,
            charset,
            entry -> {
              records.incrementAndGet();
              content.addAndGet(Sha256.hash(entry.identifier()));
              waiting.add(entry);
              if (waiting.size() >= AT_ONCE) save(waiting, change);
            });
    save(waiting, change);
    return new Page(reply, records.get(), content.get());
  }

  private void save(List<OaiReply.Entry> entries, RecordTransaction change) {
    Map<String, RegistryRecord> known =
        change.byIds(
            entries.stream()
                .map(entry -> PersistentIds.harvested(source, entry.identifier()))
                .toList());
    for (OaiReply.Entry entry : entries) {
      String id = PersistentIds.harvested(source, entry.identifier());
      RegistryRecord old = known.get(Text.lower(id));
      RegistryRecord item = old;
      if (entry.identifier().isEmpty() || (!entry.deleted() && entry.metadata().text().isEmpty())) {
        counts = counts.plus(0, 0, 0, 1);
        if (!entry.identifier().isEmpty()) lastUnusable = entry.identifier();
      } else if (old == null && !entry.deleted()) {
        item = change.add(id, "", source, entry.identifier(), HarvestedRecordMapper.of(entry, url));
        counts = counts.plus(1, 0, 0, 0);
      } else if (old != null) {
        item =
            change.replace(
                old,
                entry.deleted()
                    ? old.withdrawnFor("")
                    : old.with(source, HarvestedRecordMapper.of(entry, url)).withdrawnFor(null));
        if (!item.equals(old)) {
          counts = counts.plus(0, entry.deleted() ? 0 : 1, entry.deleted() ? 1 : 0, 0);
        }
      }
      if (item == null) continue;
      known.put(Text.lower(id), item);
      seen.set((int) item.number());
    }
    entries.clear();
  }

  /**
   * Withdraws the records that this run has not seen and that are {@code gone}, unless they have
   * changed since it began. The predicate is tested outside any transaction, since it may be slow.
   */
  void withdrawUnseen(Predicate<RegistryRecord> gone) {
    ChangeListing listing = new ChangeListing(store, OaiSets.spec(source), List.of(source), false);
    for (List<RegistryRecord> page = listing.page(0, serialAtStart, 500);
        !page.isEmpty();
        page = listing.page(page.get(page.size() - 1).serial(), serialAtStart, 500)) {
      List<String> ids =
          page.stream()
              .filter(item -> !item.isWithdrawn() && !seen.get((int) item.number()))
              .filter(gone)
              .map(RegistryRecord::id)
              .toList();
      if (!ids.isEmpty()) counts = counts.plus(0, 0, change(change -> withdraw(ids, change)), 0);
    }
  }

  private int withdraw(List<String> ids, RecordTransaction change) {
    List<RegistryRecord> unchanged =
        change.byIds(ids).values().stream().filter(item -> item.serial() <= serialAtStart).toList();
    unchanged.forEach(item -> change.replace(item, item.withdrawnFor("")));
    return unchanged.size();
  }
}
