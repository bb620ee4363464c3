package org.waypost.registry.importer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.record.Attachment;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.ObjectLocation;
import org.waypost.registry.record.PersistentIds;
import org.waypost.registry.record.RecordAddresses;
import org.waypost.registry.record.RegistryRecord;
import org.waypost.store.RecordTransaction;
import org.waypost.text.Text;

/**
 * Decides whether each imported record is new or an update, and saves it. New records get
 * persistent identifiers.
 */
final class RecordRegistrar {
  /**
   * A record with its stored files, and its positions in its own file and in the whole batch.
   *
   * @param file empty for a record that was typed in
   */
  record Entry(DraftRecord draft, List<Attachment> files, String file, long inFile, long number) {}

  /**
   * An entry with every identifier and key by which it may match a stored record.
   *
   * @param claimed the persistent identifiers that it states, of any registrant
   * @param local its local name, or the empty string
   * @param wanted the identifier that it gets if it is new
   */
  private record KeyedEntry(
      Entry entry,
      Metadata metadata,
      List<String> claimed,
      String local,
      String wanted,
      List<MatchKey> matchKeys) {}

  private final RecordTransaction change;
  private final RecordAddresses addresses;
  private final ImportOptions options;
  private final String registrant;
  private final ImportReport report;
  private final BatchImport.Listener listener;
  private final String stamp;
  private final long firstNumber;
  private final MatchCandidates candidates;

  RecordRegistrar(
      RecordTransaction change,
      RecordAddresses addresses,
      ImportOptions options,
      ImportReport report,
      BatchImport.Listener listener) {
    this.change = change;
    this.addresses = addresses;
    this.options = options;
    this.report = report;
    this.listener = listener;
    registrant = options.registrant();
    stamp = PersistentIds.stamp(registrant, change.now());
    firstNumber = change.nextNumber();
    candidates = new MatchCandidates(change);
  }

  /** Registers a group of records, so that two queries find the candidates for all of them. */
  void register(List<Entry> entries) {
    List<KeyedEntry> all = entries.stream().map(this::known).toList();
    candidates.load(
        all.stream()
            .flatMap(each -> Stream.of(each.claimed, linked(each), List.of(each.wanted)))
            .flatMap(List::stream)
            .toList(),
        all.stream().flatMap(each -> each.matchKeys.stream()).map(MatchKey::key));
    for (KeyedEntry each : all) {
      Entry entry = each.entry;
      if (!entry.draft.hasErrors()) {
        save(each);
      }
      for (ImportRemark remark : entry.draft.remarks()) {
        report.add(
            new ImportRemark(
                remark.error(),
                entry.file,
                entry.inFile,
                remark.line(),
                remark.field(),
                remark.message()));
      }
    }
  }

  private KeyedEntry known(Entry entry) {
    DraftRecord draft = entry.draft;
    String id = addresses.bare(draft.get(ImportField.ID));
    if (!id.isEmpty() && PersistentIds.registrantOf(id) == null) {
      // This "id" is not a persistent identifier, so it is the registrant's own local name.
      draft.add(ImportField.IDENTIFIER, id);
    }
    // CADAL identifiers are for digitised objects, so their addresses are digital by default.
    Metadata read =
        draft.metadata(
            options.kind() == null && options.cadal()
                ? ObjectLocation.Kind.DIGITAL
                : options.kind());
    Metadata metadata =
        read.with(entry.files, read.categories(), read.forthcoming(), read.exportable());
    List<String> claimed =
        Stream.concat(
                Stream.of(id),
                metadata.texts(DublinCoreElement.IDENTIFIER).stream().map(addresses::bare))
            .filter(name -> PersistentIds.registrantOf(name) != null)
            .toList();
    String first = metadata.first(DublinCoreElement.IDENTIFIER);
    String local = claimed.contains(addresses.bare(first)) ? "" : first;
    String suffix = PersistentIds.suffix(local);
    String wanted =
        options.cadal()
            ? PersistentIds.cadal(registrant, collection(draft, ""), local)
            : stamp
                + "-"
                + (suffix.isEmpty() ? Long.toString(firstNumber + entry.number - 1) : suffix);
    return new KeyedEntry(
        entry, metadata, claimed, local, wanted, MatchKey.of(registrant, local, metadata));
  }

  /** The identifiers within its DOI and its addresses, as our own exports write them. */
  private List<String> linked(KeyedEntry known) {
    return Stream.concat(
            Stream.of(known.metadata.doi()),
            known.metadata.locations().stream()
                .map(ObjectLocation::url)
                .filter(url -> url.contains("/id/")))
        .map(addresses::object)
        .filter(id -> PersistentIds.registrantOf(id) != null)
        .toList();
  }

  private void save(KeyedEntry known) {
    DraftRecord draft = known.entry.draft;
    String own = known.claimed.stream().filter(this::isOurs).findFirst().orElse(null);
    if (own == null && !known.claimed.isEmpty()) {
      remarkOnForeign(draft, known.claimed.get(0));
    }
    RegistryRecord old = existing(known);
    Metadata metadata =
        new RecordMerge(
                draft,
                options,
                old == null ? known.metadata : withoutOwnLinks(known.metadata, old),
                old == null ? null : old.metadata())
            .merged(
                text ->
                    known.claimed.contains(addresses.bare(text)) && isOurs(addresses.bare(text)));
    draft.requireWhole(metadata);
    if (old != null) {
      new IdentifierClashCheck(change, draft).checkDoi(old, metadata);
    }
    if (old == null && own == null && options.cadal()) {
      checkCadal(known);
    }
    RegistryRecord edited =
        old == null ? null : old.with(collection(draft, old.collection()), metadata);
    if (old != null && candidates.isInBatch(old) && !old.equals(edited) && !old.isWithdrawn()) {
      draft.error(
          ImportField.IDENTIFIER,
          "an earlier record of this batch ('"
              + Text.excerpt(old.metadata().title())
              + "') is the same object, by its identifier or DOI, but says otherwise; keep one");
    }
    if (draft.hasErrors()) {
      return;
    }
    if (old != null && old.isWithdrawn()) {
      draft.warn(ImportField.IDENTIFIER, old.id() + " is withdrawn, and stays as it is");
      edited = old;
    }
    RegistryRecord item =
        old == null
            ? change.add(
                own != null ? own : candidates.unused(known.wanted),
                registrant,
                collection(draft, ""),
                "",
                metadata)
            : change.replace(old, requireNonNull(edited));
    candidates.saved(item);
    ImportReport.Outcome outcome =
        old == null
            ? ImportReport.Outcome.NEW
            : item.equals(old) ? ImportReport.Outcome.UNCHANGED : ImportReport.Outcome.UPDATED;
    report.count(item, outcome);
    listener.registered(item, outcome);
  }

  private boolean isOurs(String id) {
    RegistryRecord stored = candidates.ofId(id);
    return stored != null
        ? registrant.equals(stored.registrant())
        : registrant.equalsIgnoreCase(PersistentIds.registrantOf(id));
  }

  private void remarkOnForeign(DraftRecord draft, String id) {
    String whose = "'" + id + "' is an identifier of registrant " + PersistentIds.registrantOf(id);
    if (id.equals(addresses.bare(draft.get(ImportField.ID)))) {
      draft.error(
          ImportField.ID, whose + "; export and import each registrant's records by themselves");
    } else {
      draft.warn(ImportField.IDENTIFIER, whose + ", so this is a separate record of " + registrant);
    }
  }

  private @Nullable RegistryRecord existing(KeyedEntry known) {
    List<RegistryRecord> named =
        ours(
            Stream.concat(
                known.claimed.stream(), Stream.of(known.wanted).filter(PersistentIds::isCadal)));
    if (!named.isEmpty()) return named.get(0);
    DraftRecord draft = known.entry.draft;
    // A record whose id is a persistent identifier is matched by that alone.
    if (known.claimed.contains(addresses.bare(draft.get(ImportField.ID)))) return null;
    return new ExistingRecordMatcher(
            candidates,
            draft,
            known.metadata,
            known.local,
            options.cadal(),
            known.entry.file.isEmpty())
        .among(known.matchKeys, ours(linked(known).stream()));
  }

  private List<RegistryRecord> ours(Stream<String> ids) {
    return ids.flatMap(id -> Stream.ofNullable(candidates.ofId(id)))
        .filter(item -> item.registrant().equals(registrant))
        .toList();
  }

  /**
   * Drops addresses and a DOI that only point to the record itself, as exports write them. Such an
   * address would redirect in a loop.
   */
  private Metadata withoutOwnLinks(Metadata read, RegistryRecord old) {
    List<ObjectLocation> elsewhere =
        read.locations().stream()
            .filter(
                each ->
                    !each.url().startsWith(addresses.site())
                        || !addresses.object(each.url()).equalsIgnoreCase(old.id()))
            .toList();
    return new Metadata(
        read.values(),
        read.article(),
        addresses.bare(read.doi()).equalsIgnoreCase(old.id()) ? old.metadata().doi() : read.doi(),
        read.recordId(),
        elsewhere.isEmpty() && !read.locations().isEmpty() ? old.metadata().locations() : elsewhere,
        read.files(),
        read.categories(),
        read.forthcoming(),
        read.exportable());
  }

  private String collection(DraftRecord draft, String otherwise) {
    if (!draft.get(ImportField.COLLECTION).isEmpty()) {
      return draft.get(ImportField.COLLECTION);
    }
    return options.collection().isEmpty() ? otherwise : options.collection();
  }

  private void checkCadal(KeyedEntry known) {
    DraftRecord draft = known.entry.draft;
    if (!PersistentIds.isCadalCollection(collection(draft, ""))) {
      draft.error(
          ImportField.COLLECTION,
          "a CADAL identifier needs a collection of ASCII letters and digits, such as Book or Book.Ming");
    } else if (!PersistentIds.isCadalObject(known.local)) {
      draft.error(
          ImportField.IDENTIFIER,
          "'"
              + Text.excerpt(known.local)
              + "' is no CADAL object name, which is ASCII without spaces and without % / \\ ? # * - . :");
    } else if (known.wanted.length() > PersistentIds.LONGEST
        || candidates.ofId(known.wanted) != null) {
      draft.error(
          ImportField.IDENTIFIER,
          "the URN would be longer than 255 characters, or differ only in case from another registrant's");
    }
  }
}
