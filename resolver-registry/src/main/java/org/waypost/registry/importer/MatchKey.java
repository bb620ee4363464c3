package org.waypost.registry.importer;

import java.util.ArrayList;
import java.util.List;
import org.waypost.registry.record.DublinCoreElement;
import org.waypost.registry.record.Metadata;
import org.waypost.registry.record.RecordKeys;

/** One of the {@link RecordKeys} by which an imported record may match a stored one. */
record MatchKey(Kind kind, String key) {
  /** What the key is made of. */
  enum Kind {
    /** The local name as it is written, or the same ISBN. */
    NAME,
    /** The local name in another case. */
    CASE,
    /** The DOI, or the publisher's number. */
    NUMBER,
    /** An identifier after the first, which may have been the local name until now. */
    OLD_NAME,
    /** An address or a file, which several objects may share. */
    PLACE,
    /** The title of a forthcoming record. */
    ANNOUNCEMENT
  }

  /** The record's keys, the most reliable first. */
  static List<MatchKey> of(String registrant, String local, Metadata metadata) {
    List<MatchKey> clues = new ArrayList<>();
    if (!local.isEmpty()) {
      add(
          clues,
          Kind.NAME,
          RecordKeys.local(registrant, local),
          RecordKeys.cadalObject(registrant, local));
      String usual = RecordKeys.usual(local);
      add(
          clues,
          RecordKeys.isbnOf(local) != null ? Kind.NAME : Kind.CASE,
          RecordKeys.local(registrant, usual),
          RecordKeys.variant(registrant, usual));
    }
    add(clues, Kind.NUMBER, RecordKeys.numbers(registrant, metadata));
    metadata.texts(DublinCoreElement.IDENTIFIER).stream()
        .skip(1)
        .forEach(name -> add(clues, Kind.OLD_NAME, RecordKeys.local(registrant, name)));
    add(clues, Kind.PLACE, RecordKeys.places(registrant, metadata));
    add(clues, Kind.ANNOUNCEMENT, RecordKeys.announcements(registrant, metadata));
    return clues;
  }

  private static void add(List<MatchKey> clues, Kind kind, String... keys) {
    add(clues, kind, List.of(keys));
  }

  private static void add(List<MatchKey> clues, Kind kind, List<String> keys) {
    keys.forEach(key -> clues.add(new MatchKey(kind, key)));
  }
}
