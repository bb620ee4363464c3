package org.waypost.batch;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.record.Attachment;
import org.waypost.record.Element;
import org.waypost.record.Identifiers;
import org.waypost.record.Item;
import org.waypost.record.Keys;
import org.waypost.record.Location;
import org.waypost.record.Metadata;
import org.waypost.record.Naming;
import org.waypost.store.Change;
import org.waypost.text.Text;

/** Decides of each record whether it is new or an update, and gives new ones their identifiers. */
final class Registrar {
  /** A record with its stored files, and its place in the batch. */
  record Entry(Draft draft, List<Attachment> files, String file, long number) {}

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
      List<String> keys) {}

  private final Change change;
  private final Naming naming;
  private final ImportOptions options;
  private final String registrant;
  private final Report report;
  private final Import.Listener listener;
  private final String stamp;
  private final long firstNumber;
  private final BitSet inBatch = new BitSet();
  private final Map<Long, Item> saved = new HashMap<>();
  private Map<String, Item> byId = Map.of();
  private Map<String, Item> byKey = Map.of();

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
  }

  /** Several at a time, so that the database is asked twice for them all. */
  void register(List<Entry> entries) {
    List<Known> all = entries.stream().map(this::known).toList();
    byId =
        change.byIds(
            all.stream()
                .flatMap(each -> Stream.concat(each.claimed.stream(), Stream.of(each.wanted)))
                .toList());
    byKey =
        change.byKeys(all.stream().flatMap(each -> each.keys.stream()).collect(Collectors.toSet()));
    saved.clear();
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
                entry.number,
                remark.line(),
                remark.field(),
                remark.message()));
      }
    }
  }

  private Known known(Entry entry) {
    Draft draft = entry.draft;
    // CADAL names what has been digitised.
    Metadata read =
        draft.metadata(
            options.kind() == null && options.cadal() ? Location.Kind.DIGITAL : options.kind());
    String id = naming.bare(draft.get(Field.ID));
    if (!id.isEmpty() && Identifiers.registrantOf(id) == null) {
      // A column called "id" in a table of someone's own.
      draft.add(Field.IDENTIFIER, id);
      read = draft.metadata(options.kind());
    }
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
    return new Known(
        entry,
        metadata,
        claimed,
        local,
        wanted,
        local.isEmpty()
            ? Keys.ownersKeys(registrant, metadata)
            : List.of(Keys.local(registrant, local), Keys.cadalObject(registrant, local)));
  }

  private void save(Known known) {
    Draft draft = known.entry.draft;
    String own = known.claimed.stream().filter(this::isOurs).findFirst().orElse(null);
    if (own == null && !known.claimed.isEmpty()) {
      draft.warn(
          Field.IDENTIFIER,
          "'" + known.claimed.get(0) + "' is another registrant's, whose record stays as it is");
    }
    Item old = existing(known);
    Metadata metadata =
        new Merge(draft, options, known.metadata, old == null ? null : old.metadata())
            .merged(text -> known.claimed.contains(naming.bare(text)) && isOurs(naming.bare(text)));
    draft.requireWhole(metadata);
    if (old == null && own == null && options.cadal()) {
      checkCadal(known);
    }
    Item edited = old == null ? null : old.with(collection(draft, old.collection()), metadata);
    if (old != null
        && inBatch.get((int) old.number())
        && !old.equals(edited)
        && !old.isWithdrawn()) {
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
                own != null ? own : unused(known.wanted),
                registrant,
                collection(draft, ""),
                "",
                metadata)
            : change.replace(old, requireNonNull(edited));
    inBatch.set((int) item.number());
    saved.put(item.number(), item);
    byId.put(Text.lower(item.id()), item);
    Keys.of(item).forEach(key -> byKey.putIfAbsent(key, item));
    Report.Outcome outcome =
        old == null
            ? Report.Outcome.NEW
            : item.equals(old) ? Report.Outcome.UNCHANGED : Report.Outcome.UPDATED;
    report.count(item, outcome);
    listener.registered(item, outcome);
  }

  private boolean isOurs(String id) {
    Item holder = byId.get(Text.lower(id));
    return registrant.equals(holder != null ? holder.registrant() : Identifiers.registrantOf(id));
  }

  private @Nullable Item existing(Known known) {
    Stream<String> ids =
        Stream.concat(known.claimed.stream(), Stream.of(known.wanted).filter(Identifiers::isCadal));
    Stream<Item> named =
        ids.flatMap(id -> Stream.ofNullable(byId.get(Text.lower(id))))
            .filter(item -> item.registrant().equals(registrant))
            .map(this::latest);
    // A record that brings an identifier of its own is that object and no other.
    Stream<String> keys =
        !known.entry.draft.get(Field.ID).isEmpty() && known.claimed.stream().anyMatch(this::isOurs)
            ? Stream.empty()
            : known.keys.stream();
    Stream<Item> keyed =
        keys.flatMap(
            key ->
                Stream.ofNullable(byKey.get(key))
                    .map(this::latest)
                    .filter(item -> isSame(known, item, key)));
    return Stream.concat(named, keyed).findFirst().orElse(null);
  }

  private Item latest(Item item) {
    return saved.getOrDefault(item.number(), item);
  }

  /** Whether a key that both have makes them one object. */
  private boolean isSame(Known known, Item item, String key) {
    Metadata ours = known.metadata;
    Metadata theirs = item.metadata();
    boolean sameTitle = Keys.plain(ours.title()).equals(Keys.plain(theirs.title()));
    // Two of CADAL's collections may each have an object of this name.
    if (!known.local.isEmpty()) {
      return sameTitle || !options.cadal() || !Identifiers.isCadal(item.id());
    }
    if (!key.startsWith(Keys.address(registrant, "")) && !key.startsWith(Keys.named(registrant))) {
      return true;
    }
    if (differ(ours.doi(), theirs.doi()) && differ(ours.recordId(), theirs.recordId())) {
      return false;
    }
    boolean otherPage =
        ours.article() != null
            && theirs.article() != null
            && differ(ours.article().firstPage(), theirs.article().firstPage());
    // The articles of an issue may share its address.
    if (inBatch.get((int) item.number())) {
      return sameTitle
          && !otherPage
          && !differ(ours.doi(), theirs.doi())
          && ours.values().equals(theirs.values());
    }
    return sameTitle || !(otherPage || differ(ours.doi(), theirs.doi()));
  }

  private static boolean differ(String a, String b) {
    return !a.isEmpty() && !b.isEmpty() && !a.equalsIgnoreCase(b);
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
    } else if (known.wanted.length() > Identifiers.LONGEST
        || byId.containsKey(Text.lower(known.wanted))) {
      draft.error(
          Field.IDENTIFIER,
          "the URN would be longer than 255 characters, or differ only in case from another registrant's");
    }
  }

  /** Local names such as "a/b" and "A-B" would give one identifier within the same second. */
  private String unused(String wanted) {
    String id = wanted;
    for (long n = change.nextNumber(); byId.containsKey(Text.lower(id)); n++) {
      id = wanted + "-" + n;
      byId.putAll(change.byIds(List.of(id)));
    }
    return id;
  }
}
