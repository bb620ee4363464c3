package org.waypost.registry.importer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.Element;
import org.waypost.registry.record.Identifiers;
import org.waypost.registry.record.Item;
import org.waypost.registry.record.Location;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.Naming;
import org.waypost.store.Change;
import org.waypost.text.Text;

/** Decides of each record whether it is new or an update, and gives new ones their identifiers. */
final class Registrar {
  /**
   * A record with its stored files, and its places in its own file and in the whole batch.
   *
   * @param file empty for a record that was typed in
   */
  record Entry(Draft draft, List<Attachment> files, String file, long inFile, long number) {}

  /**
   * An entry with all that it may be known by.
   *
   * @param claimed the persistent identifiers that it states, of any registrant
   * @param local its local name, or nothing
   * @param wanted the identifier that it gets if it is new
   */
  private record Known(
      Entry entry,
      Metadata metadata,
      List<String> claimed,
      String local,
      String wanted,
      List<Clue> clues) {}

  private final Change change;
  private final Naming naming;
  private final ImportOptions options;
  private final String registrant;
  private final Report report;
  private final Import.Listener listener;
  private final String stamp;
  private final long firstNumber;
  private final Holders holders;

  Registrar(
      Change change,
      Naming naming,
      ImportOptions options,
      Report report,
      Import.Listener listener) {
    this.change = change;
    this.naming = naming;
    this.options = options;
    this.report = report;
    this.listener = listener;
    registrant = options.registrant();
    stamp = Identifiers.stamp(registrant, change.now());
    firstNumber = change.nextNumber();
    holders = new Holders(change);
  }

  /** Several at a time, so that the database is asked twice for them all. */
  void register(List<Entry> entries) {
    List<Known> all = entries.stream().map(this::known).toList();
    holders.load(
        all.stream()
            .flatMap(each -> Stream.of(each.claimed, linked(each), List.of(each.wanted)))
            .flatMap(List::stream)
            .toList(),
        all.stream().flatMap(each -> each.clues.stream()).map(Clue::key));
    for (Known each : all) {
      Entry entry = each.entry;
      if (!entry.draft.hasErrors()) {
        save(each);
      }
      for (Remark remark : entry.draft.remarks()) {
        report.add(
            new Remark(
                remark.error(),
                entry.file,
                entry.inFile,
                remark.line(),
                remark.field(),
                remark.message()));
      }
    }
  }

  private Known known(Entry entry) {
    Draft draft = entry.draft;
    String id = naming.bare(draft.get(Field.ID));
    if (!id.isEmpty() && Identifiers.registrantOf(id) == null) {
      // A column called "id" in a table of someone's own.
      draft.add(Field.IDENTIFIER, id);
    }
    // CADAL names what has been digitised.
    Metadata read =
        draft.metadata(
            options.kind() == null && options.cadal() ? Location.Kind.DIGITAL : options.kind());
    Metadata metadata =
        read.with(entry.files, read.categories(), read.forthcoming(), read.exportable());
    List<String> claimed =
        Stream.concat(Stream.of(id), metadata.texts(Element.IDENTIFIER).stream().map(naming::bare))
            .filter(name -> Identifiers.registrantOf(name) != null)
            .toList();
    String first = metadata.first(Element.IDENTIFIER);
    String local = claimed.contains(naming.bare(first)) ? "" : first;
    String suffix = Identifiers.suffix(local);
    String wanted =
        options.cadal()
            ? Identifiers.cadal(registrant, collection(draft, ""), local)
            : stamp
                + "-"
                + (suffix.isEmpty() ? Long.toString(firstNumber + entry.number - 1) : suffix);
    return new Known(entry, metadata, claimed, local, wanted, Clue.of(registrant, local, metadata));
  }

  /** The identifiers within its DOI and its addresses, as our own exports write them. */
  private List<String> linked(Known known) {
    return Stream.concat(
            Stream.of(known.metadata.doi()),
            known.metadata.locations().stream()
                .map(Location::url)
                .filter(url -> url.contains("/id/")))
        .map(naming::object)
        .filter(id -> Identifiers.registrantOf(id) != null)
        .toList();
  }

  private void save(Known known) {
    Draft draft = known.entry.draft;
    String own = known.claimed.stream().filter(this::isOurs).findFirst().orElse(null);
    if (own == null && !known.claimed.isEmpty()) {
      remarkOnForeign(draft, known.claimed.get(0));
    }
    Item old = existing(known);
    Metadata metadata =
        new Merge(
                draft,
                options,
                old == null ? known.metadata : withoutOwnLinks(known.metadata, old),
                old == null ? null : old.metadata())
            .merged(text -> known.claimed.contains(naming.bare(text)) && isOurs(naming.bare(text)));
    draft.requireWhole(metadata);
    if (old != null) {
      new Claims(change, draft).checkDoi(old, metadata);
    }
    if (old == null && own == null && options.cadal()) {
      checkCadal(known);
    }
    Item edited = old == null ? null : old.with(collection(draft, old.collection()), metadata);
    if (old != null && holders.isInBatch(old) && !old.equals(edited) && !old.isWithdrawn()) {
      draft.error(
          Field.IDENTIFIER,
          "an earlier record of this batch ('"
              + Text.excerpt(old.metadata().title())
              + "') is the same object, by its identifier or DOI, but says otherwise; keep one");
    }
    if (draft.hasErrors()) {
      return;
    }
    if (old != null && old.isWithdrawn()) {
      draft.warn(Field.IDENTIFIER, old.id() + " is withdrawn, and stays as it is");
      edited = old;
    }
    Item item =
        old == null
            ? change.add(
                own != null ? own : holders.unused(known.wanted),
                registrant,
                collection(draft, ""),
                "",
                metadata)
            : change.replace(old, requireNonNull(edited));
    holders.saved(item);
    Report.Outcome outcome =
        old == null
            ? Report.Outcome.NEW
            : item.equals(old) ? Report.Outcome.UNCHANGED : Report.Outcome.UPDATED;
    report.count(item, outcome);
    listener.registered(item, outcome);
  }

  private boolean isOurs(String id) {
    Item holder = holders.ofId(id);
    return holder != null
        ? registrant.equals(holder.registrant())
        : registrant.equalsIgnoreCase(Identifiers.registrantOf(id));
  }

  private void remarkOnForeign(Draft draft, String id) {
    String whose = "'" + id + "' is an identifier of registrant " + Identifiers.registrantOf(id);
    if (id.equals(naming.bare(draft.get(Field.ID)))) {
      draft.error(Field.ID, whose + "; export and import each registrant's records by themselves");
    } else {
      draft.warn(Field.IDENTIFIER, whose + ", so this is a separate record of " + registrant);
    }
  }

  private @Nullable Item existing(Known known) {
    List<Item> named =
        ours(
            Stream.concat(
                known.claimed.stream(), Stream.of(known.wanted).filter(Identifiers::isCadal)));
    if (!named.isEmpty()) return named.get(0);
    Draft draft = known.entry.draft;
    // A record that brings an identifier of its own is that object and no other.
    if (known.claimed.contains(naming.bare(draft.get(Field.ID)))) return null;
    return new Recognition(
            holders,
            draft,
            known.metadata,
            known.local,
            options.cadal(),
            known.entry.file.isEmpty())
        .among(known.clues, ours(linked(known).stream()));
  }

  private List<Item> ours(Stream<String> ids) {
    return ids.flatMap(id -> Stream.ofNullable(holders.ofId(id)))
        .filter(item -> item.registrant().equals(registrant))
        .toList();
  }

  /** As a record's address, its own identifier would redirect to itself. */
  private Metadata withoutOwnLinks(Metadata read, Item old) {
    List<Location> elsewhere =
        read.locations().stream()
            .filter(
                each ->
                    !each.url().startsWith(naming.site())
                        || !naming.object(each.url()).equalsIgnoreCase(old.id()))
            .toList();
    return new Metadata(
        read.values(),
        read.article(),
        naming.bare(read.doi()).equalsIgnoreCase(old.id()) ? old.metadata().doi() : read.doi(),
        read.recordId(),
        elsewhere.isEmpty() && !read.locations().isEmpty() ? old.metadata().locations() : elsewhere,
        read.files(),
        read.categories(),
        read.forthcoming(),
        read.exportable());
  }

  private String collection(Draft draft, String otherwise) {
    if (!draft.get(Field.COLLECTION).isEmpty()) {
      return draft.get(Field.COLLECTION);
    }
    return options.collection().isEmpty() ? otherwise : options.collection();
  }

  private void checkCadal(Known known) {
    Draft draft = known.entry.draft;
    if (!Identifiers.isCadalCollection(collection(draft, ""))) {
      draft.error(
          Field.COLLECTION,
          "a CADAL identifier needs a collection of ASCII letters and digits, such as Book or Book.Ming");
    } else if (!Identifiers.isCadalObject(known.local)) {
      draft.error(
          Field.IDENTIFIER,
          "'"
              + Text.excerpt(known.local)
              + "' is no CADAL object name, which is ASCII without spaces and without % / \\ ? # * - . :");
    } else if (known.wanted.length() > Identifiers.LONGEST || holders.ofId(known.wanted) != null) {
      draft.error(
          Field.IDENTIFIER,
          "the URN would be longer than 255 characters, or differ only in case from another registrant's");
    }
  }
}
