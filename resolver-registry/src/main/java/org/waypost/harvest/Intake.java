package org.waypost.harvest;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.waypost.record.Digests;
import org.waypost.record.Identifiers;
import org.waypost.record.Item;
import org.waypost.record.Sets;
import org.waypost.store.Change;
import org.waypost.store.Listing;
import org.waypost.store.Store;
import org.waypost.store.StoreException;
import org.waypost.text.Text;

/** Stores one run's records. Storing a record again changes nothing, so any page may come twice. */
final class Intake {
  private static final int AT_ONCE = 100;

  /** What became of records. */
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
          + (unusable > 0 ? ", " + unusable + " without identifier or metadata" : "");
    }
  }

  /** A page that has been stored; {@code content} is a hash of its identifiers. */
  record Page(Reply reply, int records, long content) {}

  private final Store store;
  private final String source;
  private final long serialAtStart;

  /** A bit for each record's number, so that a million take 125 KB. */
  private final BitSet seen = new BitSet();

  private Counts counts = Counts.NONE;

  Intake(Store store, String source) {
    this.store = store;
    this.source = source;
    serialAtStart = store.mark().serial();
  }

  Counts counts() {
    return counts;
  }

  /** Stores a reply, whole or not at all. */
  Page take(Path file, @Nullable Charset charset) {
    Counts before = counts;
    try {
      return store.change(
          "harvester", "harvest " + source, () -> {}, change -> take(file, charset, change));
    } catch (HarvestException | StoreException e) {
      counts = before;
      throw e;
    }
  }

  private Page take(Path file, @Nullable Charset charset, Change change) {
    List<Reply.Entry> waiting = new ArrayList<>();
    AtomicInteger records = new AtomicInteger();
    AtomicLong content = new AtomicLong();
    Reply reply =
        Reply.read(
            file,
            charset,
            entry -> {
              records.incrementAndGet();
              content.addAndGet(Digests.hash(entry.identifier()));
              waiting.add(entry);
              if (waiting.size() >= AT_ONCE) save(waiting, change);
            });
    save(waiting, change);
    return new Page(reply, records.get(), content.get());
  }

  private void save(List<Reply.Entry> entries, Change change) {
    Map<String, Item> known =
        change.byIds(
            entries.stream()
                .map(entry -> Identifiers.harvested(source, entry.identifier()))
                .toList());
    for (Reply.Entry entry : entries) {
      String id = Identifiers.harvested(source, entry.identifier());
      Item old = known.get(Text.lower(id));
      Item item = old;
      if (entry.identifier().isEmpty() || (!entry.deleted() && entry.metadata().text().isEmpty())) {
        counts = counts.plus(0, 0, 0, 1);
      } else if (old == null && !entry.deleted()) {
        item = change.add(id, "", source, entry.identifier(), Gleaning.of(entry));
        counts = counts.plus(1, 0, 0, 0);
      } else if (old != null) {
        item =
            change.replace(
                old,
                entry.deleted()
                    ? old.withdrawnFor("")
                    : old.with(source, Gleaning.of(entry)).withdrawnFor(null));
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
   * After a whole list: withdraws what was not in it, unless it has changed since the run began.
   */
  void withdrawUnseen() {
    Listing listing = new Listing(store, Sets.spec(source), List.of(source), false);
    store.change(
        "harvester",
        "harvest " + source,
        () -> {},
        change -> {
          for (List<Item> page = listing.page(0, serialAtStart, 500);
              !page.isEmpty();
              page = listing.page(page.get(page.size() - 1).serial(), serialAtStart, 500)) {
            for (Item item : page) {
              if (item.isWithdrawn() || seen.get((int) item.number())) continue;
              change.replace(item, item.withdrawnFor(""));
              counts = counts.plus(0, 0, 1, 0);
            }
          }
          return counts;
        });
  }
}
