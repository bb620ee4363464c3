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
    LOCATION,
    /** The title of a forthcoming record. */
    FORTHCOMING_TITLE
  }

  /** The record's keys, the most reliable first. */
  static List<MatchKey> of(String registrant, String local, Metadata metadata) {
    List<MatchKey> matchKeys = new ArrayList<>();
    if (!local.isEmpty()) {
      add(
          matchKeys,
          Kind.NAME,
          RecordKeys.local(registrant, local),
          RecordKeys.cadalObject(registrant, local));
      String usual = RecordKeys.usual(local);
      add(
          matchKeys,
          RecordKeys.isbnOf(local) != null ? Kind.NAME : Kind.CASE,
          RecordKeys.local(registrant, usual),
          RecordKeys.variant(registrant, usual));
    }
    add(matchKeys, Kind.NUMBER, RecordKeys.numbers(registrant, metadata));
    metadata.texts(DublinCoreElement.IDENTIFIER).stream()
        .skip(1)
        .forEach(name -> add(matchKeys, Kind.OLD_NAME, RecordKeys.local(registrant, name)));
    add(matchKeys, Kind.LOCATION, RecordKeys.places(registrant, metadata));
    add(matchKeys, Kind.FORTHCOMING_TITLE, RecordKeys.announcements(registrant, metadata));
    return matchKeys;
  }

  private static void add(List<MatchKey> matchKeys, Kind kind, String... keys) {
    add(matchKeys, kind, List.of(keys));
  }

  private static void add(List<MatchKey> matchKeys, Kind kind, List<String> keys) {
    keys.forEach(key -> matchKeys.add(new MatchKey(kind, key)));
  }
}
